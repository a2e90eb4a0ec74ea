// The answers to askDjango() that do not let the visitor in.
import type { IncomingMessage } from 'node:http';
import { finishWhole, splitUrl, type FinishedUrl } from '@urlconf/core/internal';
import { hasBody } from './body';
import type { Exchange } from './exchange';
import { VIEW_PATH } from './question';

/** Whether the project's middleware has turned the visitor away before the view. A redirect for a slash means no view. */
export function isRefusal({ statusCode = 0, headers: { location } }: IncomingMessage): boolean {
  if (statusCode < 300 || statusCode >= 400) return [401, 403, 429].includes(statusCode);
  if (location === undefined) return false;
  const { path } = splitUrl(location);
  return !path.includes(`${VIEW_PATH}/`) && !(location === path && path.endsWith(VIEW_PATH));
}

export function explainStranger({ statusCode = 0 }: IncomingMessage): string {
  const start = `answered ${VIEW_PATH} with ${statusCode}, and not from urlconf_visitor.py.`;
  if (statusCode >= 500) return `${start} Its log has the cause.`;
  if (statusCode === 400) return `${start} Check that ALLOWED_HOSTS has the visitor's host.`;
  return `${start} Copy that file into the project, and put path("", include("urlconf_visitor")) first in urlpatterns.`;
}

/** Middleware that redirects knows only the view's path, and the visitor must come back to their own URL. */
export function withUrl(location: string, viewPath: string, url: FinishedUrl): string {
  const { origin, path, suffix } = splitUrl(location);
  if (suffix === '')
    return path.endsWith(viewPath) ? finishWhole(origin + path.slice(0, -viewPath.length) + url) : location;
  const spellings = [viewPath, encodeURIComponent(viewPath)];
  return origin + path + spellings.reduce((text, each) => text.replace(each, () => encodeURIComponent(url)), suffix);
}

let hasWarned = false;

export function warnOfUnparsedForm({ req }: Exchange): void {
  const isForm = /^(?:application\/x-www-form-urlencoded|multipart\/form-data)/i.test(
    req.headers['content-type'] ?? '',
  );
  if (hasWarned || !isForm || !hasBody(req) || req.readableDidRead || 'x-csrftoken' in req.headers) return;
  hasWarned = true;
  console.warn(
    'urlconf: Django refused a form that had not been parsed, so askDjango() could not see its CSRF token. Put the body parser before askDjango().',
  );
}
