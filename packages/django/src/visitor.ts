import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream/promises';
import type {} from 'koa';

export interface DjangoUser {
  /** A string if the key is not a number that JavaScript holds exactly, as with a UUID. */
  readonly id: number | string;
  readonly username: string;
  readonly isStaff: boolean;
  readonly isSuperuser: boolean;
}

/** What Django knows of a visitor. */
export interface DjangoVisitor {
  /** Null if they are not logged in. */
  readonly user: DjangoUser | null;
  /** For a form's `csrfmiddlewaretoken` field, whether it posts to Node or to Django. */
  readonly csrfToken: string;
  readonly language: string;
}

interface WithVisitor {
  /** It is there once askDjango() has let the request through. */
  django: DjangoVisitor;
}

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace -- they merge with the frameworks' own */
declare global {
  namespace Express {
    interface Request extends WithVisitor {}
  }
}

declare module 'koa' {
  interface ExtendableContext extends WithVisitor {}
}
/* eslint-enable */

/** Rejects an answer that breaks off, or is not a visitor. */
export async function readVisitor(response: IncomingMessage): Promise<DjangoVisitor> {
  let text = '';
  // By events, since the client counts Django's silence only while a response is flowing.
  await finished(response.setEncoding('utf8').on('data', (chunk: string) => (text += chunk)));
  const { user, csrfToken, language } = JSON.parse(text) as DjangoVisitor;
  if (typeof user !== 'object' || typeof csrfToken !== 'string') throw new TypeError('it has no user or csrfToken');
  return { user, csrfToken, language };
}
