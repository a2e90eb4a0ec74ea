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

export const defaultPort = (scheme: string | undefined): string => (scheme?.toLowerCase() === 'https' ? '443' : '80');
