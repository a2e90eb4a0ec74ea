// Writes users' text and values into source code, where they must stay text.

const escapeCode = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
/** Line breaks of every kind, and the characters that could make code read otherwise than it runs. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export const oneLine = (text: string): string => text.replace(UNPRINTABLE, escapeCode);

export function literal(value: unknown): string {
  if (typeof value === 'string') return `'${oneLine(value.replace(/[\\']/g, '\\$&'))}'`;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).map(([name, each]) => `${key(name)}: ${literal(each)}`);
  return fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
}

// Written plainly, `__proto__` would set the prototype.
export const key = (name: string): string =>
  name === '__proto__' ? `['${name}']` : /^[a-z_]\w*$/i.test(name) ? name : literal(name);
