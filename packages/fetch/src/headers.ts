// Headers that are set before there is a Response to put them on.
import { show } from '@urlconf/core/adapter';
import { isUpgrade, writable } from './responses';

/** A response may have these from several sources. Of any other, the last to be set counts. */
export const addsUp = (name: string): boolean => /^(?:set-cookie|vary)$/i.test(name);

/** Its three accessors are named as on Node's response, since core reads both alike. */
export class ComingHeaders {
  private readonly values = new Map<string, readonly string[]>();

  getHeader(name: string): readonly string[] | undefined {
    return this.values.get(name.toLowerCase());
  }

  setHeader(name: string, value: string | readonly string[]): void {
    this.values.set(name.toLowerCase(), typeof value === 'string' ? [value] : value);
  }

  removeHeader(name: string): void {
    this.values.delete(name.toLowerCase());
  }

  /** For `c.setHeader`. What no response could have is refused here, where the stack still shows who set it. */
  add(name: string, value: string | number | readonly string[]): void {
    const texts = [value].flat().map((each) => (typeof each === 'number' ? String(each) : each));
    if (typeof name !== 'string' || texts.some((text) => typeof text !== 'string'))
      throw new TypeError(`setHeader() takes a name and a text, not ${show(name)} and ${show(value)}.`);
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || texts.some((text) => /[^\t -~\x80-\xff]/.test(text)))
      throw new TypeError(`setHeader(): a header cannot be named ${show(name)}, or hold ${show(value)}.`);
    this.setHeader(name, addsUp(name) ? [...(this.getHeader(name) ?? []), ...texts] : texts);
  }

  /** The response's own headers win. */
  applyTo(given: Response): Response {
    if (isUpgrade(given)) return given;
    // A response that serves many visitors has no body, and so seldom a type. For a cookie, seldom is not enough.
    const response = writable(given, this.values.has('set-cookie') || !given.headers.has('content-type'));
    for (const [name, values] of this.values) {
      const own = response.headers.get(name);
      if (own !== null && !addsUp(name)) continue;
      const listed = name === 'vary' ? (own?.toLowerCase().split(/\s*,\s*/) ?? []) : [];
      for (const value of values) if (!listed.includes(value.toLowerCase())) response.headers.append(name, value);
    }
    return response;
  }
}
