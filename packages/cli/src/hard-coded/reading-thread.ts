// Gives each file to the reader of its language. It runs on a thread of its own, so that the URLs of one file are judged
// while the next is parsed.
import { parentPort, workerData } from 'node:worker_threads';
import { LINKS_HEADER, readText } from '../generated-file';
import { extensionOf, hasNunjucksTag, NUNJUCKS, PUG } from '../templates/check-templates';
import { delimitersIn } from '../templates/ejs';
import { TemplateSyntaxError } from '../templates/link';
import { loadNunjucks, type NunjucksParser } from '../templates/nunjucks';
import { HTML, READ, SCRIPTS } from './files';
import { readHtml } from './html';
import type { Page } from './page';
import { readScript } from './scripts';
import { pageOfEjs, pageOfHtml, pageOfNunjucks, pageOfPug } from './templates';
import type { Client, Reader, Syntax, Use } from './use';

/** What the thread posts for each file, in order. */
export interface Reading {
  readonly syntax: Syntax;
  readonly uses: readonly Use[];
  readonly setUp: readonly Client[];
  readonly faults: readonly { readonly line: number; readonly reason: string }[];
}

async function readAll(files: readonly string[]): Promise<void> {
  for (const file of files) {
    // A string may be read twice: by itself, and as a part of the HTML around it.
    const uses = new Map<string, Use>();
    const setUp: Client[] = [];
    const faults: Reading['faults'][number][] = [];
    const syntax = await readFile(file, {
      found: (use) => uses.set(JSON.stringify(use), use),
      foundSetup: (client) => setUp.push(client),
      cannotRead: (line, reason) => faults.push({ line, reason }),
    });
    parentPort?.postMessage({
      syntax,
      uses: [...uses.values()].sort((a, b) => a.line - b.line),
      setUp,
      faults,
    } satisfies Reading);
  }
}

let nunjucks: Promise<NunjucksParser> | undefined;

/** Gives the language that it took the file to be in. */
async function readFile(file: string, reader: Reader): Promise<Syntax> {
  const [extension, source] = [extensionOf(file), readText(file) ?? ''];
  try {
    if (!READ.includes(extension)) throw new TemplateSyntaxError(`${extension} files are not read`, 1);
    if (!SCRIPTS.includes(extension)) {
      const [syntax, page] = await pageOf(source, extension);
      readHtml(page, reader, readScript);
      return syntax;
    }
    if (!source.startsWith(LINKS_HEADER)) readScript(source, reader, { file });
  } catch (error) {
    // Generated code may nest more deeply than the stack allows.
    if (error instanceof RangeError) reader.cannotRead(1, error.message);
    else if (error instanceof TemplateSyntaxError) reader.cannotRead(error.line, error.message);
    else throw new Error(`cannot read '${file}': ${(error as Error).message}`, { cause: error });
  }
  return 'script';
}

async function pageOf(source: string, extension: string): Promise<[Syntax, Page]> {
  if (PUG.includes(extension)) return ['pug', pageOfPug(source, extension === '.jade')];
  if (NUNJUCKS.includes(extension)) return ['nunjucks', pageOfNunjucks(source, await (nunjucks ??= loadNunjucks()))];
  if (extension === '.ejs') return ['ejs', pageOfEjs(source, delimitersIn(source) ?? ['<%', '%>'])];
  if (HTML.includes(extension) && hasNunjucksTag(source)) {
    // Such tags may also be Swig's or Liquid's, in a project that has no Nunjucks.
    const page = await (nunjucks ??= loadNunjucks())
      .then((parser) => pageOfNunjucks(source, parser))
      .catch(() => undefined);
    if (page) return ['nunjucks', page];
  } else if (HTML.includes(extension)) {
    const delimiters = delimitersIn(source);
    if (delimiters?.[0].startsWith('<')) return ['ejs', pageOfEjs(source, delimiters)];
  }
  return ['html', pageOfHtml(source)];
}

void readAll(workerData as string[]);
