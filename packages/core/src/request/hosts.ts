import { parseAuthority } from '../constraints/authority';
import { ImproperlyConfigured } from '../errors';
import { siteOf, type Site } from '../reverse/context';
import type { AnyRequest } from './framework';

export const firstValue = (header: string | string[] | undefined): string | undefined =>
  (Array.isArray(header) ? header[0] : header)?.split(',', 1)[0].trim();

export function readScheme({ protocol = '', socket }: AnyRequest): string {
  const scheme = protocol.toLowerCase();
  // Some proxies name a WebSocket's scheme in X-Forwarded-Proto.
  if (scheme === 'http' || scheme === 'ws') return 'http';
  if (scheme === 'https' || scheme === 'wss') return 'https';
  return 'encrypted' in socket && socket.encrypted ? 'https' : 'http';
}

/** From the headers, since Express 4 drops the port and no framework checks the host. Undefined if it is not one. */
export function readSite(request: AnyRequest, trustsProxy: boolean): Site | undefined {
  const { headers } = request;
  const forwarded = trustsProxy ? firstValue(headers['x-forwarded-host']) : undefined;
  const authority = parseAuthority(forwarded || (headers[':authority'] ?? headers.host));
  return authority && siteOf(readScheme(request), authority);
}

export const isLocalhost = (name: string): boolean => /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|\[::1\])$/.test(name);

/** Django's ALLOWED_HOSTS: a name, `.example.org` for a domain with its subdomains, or `*`. */
export function compileAllowedHosts(patterns: readonly string[]): (name: string) => boolean {
  const tests = patterns.map((pattern) => {
    if (pattern === '*') return () => true;
    const authority = parseAuthority(pattern.replace(/^\./, ''));
    if (!authority || authority.port !== undefined) {
      throw new ImproperlyConfigured(
        `allowedHosts has '${pattern}'. Write 'example.org', or '.example.org' to take subdomains too, in ASCII (punycode), with no scheme or port.`,
      );
    }
    const suffix = pattern.startsWith('.') ? `.${authority.name}` : undefined;
    return (name: string) => name === authority.name || (suffix !== undefined && name.endsWith(suffix));
  });
  return (name) => tests.some((test) => test(name));
}
