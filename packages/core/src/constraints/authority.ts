export interface Authority {
  /** In lower case, without a trailing dot. */
  readonly name: string;
  readonly port: string | undefined;
}

// 253 characters is the most that DNS allows.
const AUTHORITY = /^(?=.{1,260}$)([\w-]+(?:\.[\w-]+)*|\[[\da-f:.]+\])\.?(?::(\d{1,5}))?$/i;

/** Reads `name[:port]`. Undefined for anything else, such as a host with a slash, a space or a user in it. */
export function parseAuthority(text: unknown): Authority | undefined {
  const found = typeof text === 'string' ? AUTHORITY.exec(text) : null;
  if (!found || Number(found[2]) > 0xffff) return undefined;
  return { name: found[1].toLowerCase(), port: found[2] && String(Number(found[2])) };
}

/** Not URL.canParse(), which on Node 20 refuses Latin-1 text once it has been called often enough to be optimised. */
export function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

export const defaultPort = (scheme: string | undefined): string => (scheme?.toLowerCase() === 'https' ? '443' : '80');
