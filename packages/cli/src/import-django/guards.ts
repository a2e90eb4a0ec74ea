// What a view's guards in Django come to in Node.
import type { DjangoGuard } from './project';

/** The options of an askDjango(). */
export interface Demands {
  readonly login: boolean;
  readonly permissions: readonly string[];
  readonly csrfExempt: boolean;
}

const DEMANDS = Symbol.for('urlconf.django.demands');

/** Undefined for any middleware but askDjango(), which keeps its options under that symbol. */
export const demandsOn = (middleware: object): Demands | undefined => (middleware as { [DEMANDS]?: Demands })[DEMANDS];

const appliesTo =
  (method: string) =>
  ({ methods }: DjangoGuard): boolean =>
    methods?.includes(method) ?? true;

export const guardsOn = (guards: readonly DjangoGuard[], method: string): DjangoGuard[] =>
  guards.filter(appliesTo(method));

export function describeGuard({ name, permissions, methods }: DjangoGuard): string {
  return (
    name + (permissions.length > 0 ? ` (${permissions.join(', ')})` : '') + (methods ? ` on ${methods.join('/')}` : '')
  );
}

/** The options of the askDjango() that asks all that the guards do, as far as it can. */
export function demandsOf(guards: readonly DjangoGuard[], csrfExempt = false): Demands {
  const permissions = [...new Set(guards.flatMap((guard) => guard.permissions))];
  return { login: guards.some(({ login }) => login), permissions, csrfExempt };
}

/** Whether the askDjango() calls before a view, together, ask at least what Django's guards did. */
export function satisfies(asked: readonly Demands[], wanted: Demands): boolean {
  const permissions = asked.flatMap((each) => each.permissions);
  return (
    asked.some(({ csrfExempt }) => wanted.csrfExempt || !csrfExempt) &&
    // Django's own backend gives no permission to a visitor who is not logged in.
    (!wanted.login || permissions.length > 0 || asked.some(({ login }) => login)) &&
    wanted.permissions.every((name) => permissions.includes(name))
  );
}
