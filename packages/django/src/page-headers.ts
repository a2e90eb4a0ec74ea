// The headers that Django's middleware and decorators would have put on the page that Node makes instead.
import type { IncomingMessage, OutgoingHttpHeader, ServerResponse } from 'node:http';
import { endToEnd } from './headers';

const FROM_MIDDLEWARE =
  /^(?:x-frame-options|strict-transport-security|x-content-type-options|x-xss-protection|(?:referrer|permissions|feature|content-security|cross-origin-\w+)-policy(?:-report-only)?|reporting-endpoints|report-to)$/;

/** These describe Django's answer to the question, or are merged with the page's own. */
const NOT_FROM_VIEW =
  /^(?:content-(?!security-policy)|x-urlconf-|(?:date|server|etag|last-modified|expires|age|cache-control|vary|set-cookie)$)/;

const POLICIES = ['content-security-policy', 'content-security-policy-report-only'];

const listOf = (header: OutgoingHttpHeader | undefined): string[] => [header ?? []].flat().map(String);

const itemsOf = (header: OutgoingHttpHeader | undefined): string[] =>
  listOf(header).flatMap((line) => line.match(/(?:"[^"]*"|[^\s,])(?:"[^"]*"|[^,])*/g) ?? []);

const nameOf = (pair: string): string => pair.split('=', 1)[0].trim();

/** A browser keeps one cookie for each name, domain and path. */
const cookieKeyOf = (cookie: string): string =>
  [nameOf(cookie), /;\s*domain=([^;]*)/i.exec(cookie)?.[1], /;\s*path=([^;]*)/i.exec(cookie)?.[1]].join(';');

export class PageHeaders {
  private readonly cookies = new Map<string, string>();
  /** Every cookie that Django has given, to tell them from the page's own. */
  private readonly givenCookies = new Set<string>();
  private readonly vary: string[] = [];
  private readonly plain = new Map<string, OutgoingHttpHeader>();
  private cacheControl: string[] = [];

  constructor(private readonly res: ServerResponse) {}

  /** Only the route's own view, and the middleware that has seen its path, know which other headers it would have had. */
  take({ headers }: IncomingMessage, isFromView: boolean, cacheControl: string | null | undefined): void {
    const isKept = (name: string): boolean => (isFromView ? !NOT_FROM_VIEW.test(name) : FROM_MIDDLEWARE.test(name));
    for (const [name, value = ''] of Object.entries(endToEnd(headers, isKept))) {
      this.plain.set(name, value);
      this.res.setHeader(name, value);
    }
    // Django cannot know whether Node's page may be cached, but it may know that it must not be.
    if (/\b(?:private|no-store|no-cache)\b/i.test(cacheControl ?? '')) this.cacheControl = itemsOf(cacheControl ?? '');
    this.add(headers['set-cookie'], itemsOf(headers.vary));
  }

  add(cookies: readonly string[] = [], vary: readonly string[] = []): void {
    for (const cookie of cookies) {
      this.cookies.set(cookieKeyOf(cookie), cookie);
      this.givenCookies.add(cookie);
    }
    this.vary.push(...vary);
    this.apply();
  }

  /** The `Cookie` header that the visitor would send if they had these cookies already. */
  cookieHeader(sent: string): string {
    const given = [...this.cookies.values()];
    const kept = sent.split(/;\s*/).filter((pair) => pair && !given.some((each) => nameOf(each) === nameOf(pair)));
    const live = given.filter((cookie) => !/;\s*max-age=(?:0|-\d+)\b/i.test(cookie));
    return [...kept, ...live.map((cookie) => cookie.split(';', 1)[0])].join('; ');
  }

  /** For a page that Django makes after all, and that brings its own headers. */
  withdraw(): void {
    const { res } = this;
    for (const [name, value] of this.plain) if (res.getHeader(name) === value) res.removeHeader(name);
    if (this.cacheControl.length > 0) res.removeHeader('cache-control');
    this.cacheControl = [];
  }

  /** A policy with a nonce makes browsers ignore its 'unsafe-inline', so Django leaves out one that is not used. */
  dropNonce(nonce: string): void {
    for (const name of POLICIES.filter((each) => this.res.hasHeader(each))) {
      const policies = listOf(this.res.getHeader(name));
      this.res.setHeader(
        name,
        policies.map((policy) => policy.replaceAll(` 'nonce-${nonce}'`, '')),
      );
    }
  }

  /** Merges Django's with whatever the response has by now, so it can be called again after a view has assigned them. */
  apply(): void {
    const { res, cookies, givenCookies, vary, cacheControl } = this;
    if (cookies.size > 0) {
      const own = listOf(res.getHeader('set-cookie')).filter((cookie) => !givenCookies.has(cookie));
      const taken = own.map(cookieKeyOf);
      const given = [...cookies].flatMap(([key, cookie]) => (taken.includes(key) ? [] : [cookie]));
      res.setHeader('Set-Cookie', [...given, ...own]);
    }
    if (vary.length > 0) {
      const names = new Map([...itemsOf(res.getHeader('vary')), ...vary].map((name) => [name.toLowerCase(), name]));
      res.setHeader('Vary', names.has('*') ? '*' : [...names.values()].join(', '));
    }
    if (cacheControl.length > 0) {
      const overruled = ['public', 's-maxage', 'immutable', ...cacheControl.map(nameOf)];
      const own = itemsOf(res.getHeader('cache-control')).filter(
        (each) => !overruled.includes(nameOf(each).toLowerCase()),
      );
      res.setHeader('Cache-Control', [...cacheControl, ...own].join(', '));
    }
  }
}
