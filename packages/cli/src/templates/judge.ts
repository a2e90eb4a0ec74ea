// Whether a link can work. Only names are in sight, never values, so any doubt counts for the link.
import type { Finding } from '@urlconf/core';
import { didYouMean, explainUnknown, type Engine, type Position, type Plan } from '@urlconf/core/internal';
import type { Link } from './link';

const quoted = (names: readonly string[]): string => names.map((name) => `'${name}'`).join(', ');

export function createJudge({
  table,
  reverser,
}: Engine): (link: Link & { name: string }) => Omit<Finding, 'route'> | undefined {
  // A template may be rendered in any instance, and for any tenant.
  const instances = [undefined, ...new Set(table.endpoints.map(({ destination }) => destination.namespace))];
  const sticky = new Set(table.endpoints.flatMap(({ destination }) => destination.sticky));

  return ({ name, keywords, isOpen, method }) => {
    if (method === 'isCurrent' && name.endsWith(':*') && table.names.knows(name.split(':'))) return undefined;
    const plans = [...new Set(instances.flatMap((instance) => reverser.finder.find(name, instance)?.plans ?? []))];
    if (plans.length === 0) {
      return { id: 'unknown-link', message: explainUnknown(table.names, name, undefined), cure: 'Correct the name.' };
    }
    if (!keywords || plans.some(({ resolver }) => resolver)) return undefined;

    const taken = [...new Set(plans.map(({ keys }) => quoted(keys) || 'no parameters'))].join('; or ');
    const message = `No route named '${name}' takes ${keywords.length > 0 ? `just ${quoted(keywords)}` : 'no parameters'}. They take ${taken}.`;
    const knowing = plans.filter((plan) => keywords.every((key) => plan.keys.includes(key) || isExtra(plan, key)));
    if (knowing.length === 0) {
      const known = plans.flatMap(({ keys }) => keys);
      const advice = keywords.map((key) => (known.includes(key) ? '' : didYouMean(key, known))).join('');
      return { id: 'link-parameters', message: message + advice, cure: 'Correct the keywords.' };
    }
    const isComplete = (plan: Plan): boolean => {
      const given = keywords.filter((key) => plan.keys.includes(key));
      // A group inside another has no place of its own, and may stand in for the outer one.
      if (given.some((key) => !keysIn(plan.positions).includes(key))) return true;
      return canFill(plan.positions, given, (key) => sticky.has(key) || isExtra(plan, key));
    };
    if (isOpen || knowing.some(isComplete)) return undefined;
    return {
      id: 'incomplete-link',
      message,
      cure: 'Pass what is missing, or mark it sticky if the request supplies it.',
    };
  };
}

const isExtra = ({ extraKwargs }: Plan, key: string): boolean => Object.hasOwn(extraKwargs, key);

const keysIn = (positions: readonly Position[]): string[] =>
  positions.flatMap((position) => ('options' in position ? keysIn(position.options.flat()) : position.key));

function canFill(
  positions: readonly Position[],
  given: readonly string[],
  isSupplied: (key: string) => boolean,
): boolean {
  return positions.every((position) => {
    if (!('options' in position)) return given.includes(position.key) || isSupplied(position.key);
    const inside = keysIn([position]).filter((key) => given.includes(key));
    return position.options.some(
      (option) => inside.every((key) => keysIn(option).includes(key)) && canFill(option, given, isSupplied),
    );
  });
}
