import { linksInJavaScript } from './javascript';
import type { Link } from './link';

/** `<%%` is text and `<%#` a comment. */
const TAG = /<%%|<%#[^]*?%>|(<%[-=_]?)([^]*?)[-_]?%>/g;

export function linksInEjs(source: string): Link[] {
  // All the code as one text, each piece at its own offset, since a comment may open in one tag and close in another.
  let code = '';
  for (const { 1: opener, 2: body, index } of source.matchAll(TAG)) {
    if (opener !== undefined) code = `${code.padEnd(index + opener.length)}${body}\n;`;
  }
  return linksInJavaScript(code, (offset) => source.slice(0, offset).split('\n').length);
}
