import { parseAuthority } from '../constraints/authority';
import { ImproperlyConfigured } from '../errors';
import { siteOf, type Site } from '../reverse/context';
import type { Address, BareRequest } from './adapter';

export const firstValue = (header: string | string[] | undefined): string | undefined =>
  (Array.isArray(header) ? header[0] : header)?.split(',', 1)[0].trim();

/** Undefined for anything but the two. Some proxies name a WebSocket's scheme in X-Forwarded-Proto. */
export function schemeOf(protocol = ''): Address['scheme'] | undefined {
  const scheme = protocol.toLowerCase();
  return scheme === 'http' || scheme === 'ws' ? 'http' : scheme === 'https' || scheme === 'wss' ? 'https' : undefined;
}

/** From the headers, since Express 4 drops the port. `protocol` is the framework's, after its proxy setting. */
export function nodeAddress(
  { headers, socket = {} }: BareRequest,
  protocol: string | undefined,
  trustsProxy: boolean,
): Address {
  const forwarded = trustsProxy ? firstValue(headers['x-forwarded-host']) : undefined;
  const scheme = schemeOf(protocol) ?? ('encrypted' in socket && socket.encrypted ? 'https' : 'http');
  return { scheme, host: forwarded || (headers[':authority'] ?? headers.host) };
}

/** Undefined if the host is not one. */
export function readSite({ scheme, host }: Address): Site | undefined {
  const authority = parseAuthority(host);
  return authority && siteOf(scheme, authority);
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
