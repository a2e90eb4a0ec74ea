import { dirname, relative } from 'node:path';
import { type RouteChoice } from '@urlconf/core/internal';
import { deliver, isStandardOutput, LINKS_HEADER, readText, type FileOptions } from '../generated-file';
import { IS_ROOT_PACKAGE } from '../installation';
import { writeLinks } from '../links/module';
import { serverImportsOf } from '../links/server-imports';
import { loadModule, type Loaded, type LoadOptions } from '../load';
import type { Outcome } from '../output';
import { fromStart } from '../paths';

interface Options extends RouteChoice, FileOptions, LoadOptions {
  readonly converters?: string;
}

/** What a user may have put on top to quiet a tool, such as `// @ts-nocheck`. */
const DIRECTIVES = /^(?:\s*\/[/*]\s*(?:@ts-|eslint-|prettier-|biome-|oxlint-).*\n)+\s*/;

/** These settings of the router often differ from one machine to the next, so they do not fail `--check`. */
const LOCAL_SETTINGS = /^ {2}(?:allowedHosts|maxPathLength): .*\n/gm;

const settingsIn = (text = ''): string => text.match(LOCAL_SETTINGS)?.join('') ?? '';

export async function links({ router }: Loaded, options: Options): Promise<Outcome> {
  const { only, except, converters: file } = options;
  const out = options.out === undefined || isStandardOutput(options.out) ? 'links.ts' : options.out;
  if (!/(?<!\.d)\.(?:[cm]?tsx?|m?js)$/.test(out)) throw new Error(`--out must end in .ts, .js or .mjs, not '${out}'.`);
  const own =
    file === undefined
      ? undefined
      : { file, exports: await loadModule(file, options), specifier: specifierOf(file, out) };
  const notes = new Set<string>();
  const text = writeLinks(router, {
    only,
    except,
    own,
    isTypeScript: !out.endsWith('js'),
    browserEntry: IS_ROOT_PACKAGE ? 'urlconf/browser' : '@urlconf/core/browser',
    note: (line) => notes.add(line),
  });
  const importsOwn = own && /^import \* as \$own /m.test(text);
  for (const note of [...notes, ...(importsOwn ? serverImportsOf(own.file) : [])]) console.warn(note);
  // A formatter's changes cannot be told from those to the text of a route.
  const outcome = deliver(text, options, {
    command: 'links',
    essenceOf: (each) => each.replace(DIRECTIVES, '').replace(LOCAL_SETTINGS, '').trim(),
    // A merge conflict may begin on the first line.
    mayReplace: (present) =>
      present
        .replace(/^<{7}.*\n/, '')
        .replace(DIRECTIVES, '')
        .startsWith(LINKS_HEADER),
  });
  if (options.check && !outcome.failed && settingsIn(readText(out)) !== settingsIn(text))
    console.warn(`${out} was written with another allowedHosts or maxPathLength, which its matchUrl follows.`);
  return outcome;
}

/** TypeScript wants the name that a file has once it is compiled, and bundlers understand that. JavaScript needs the real one. */
function specifierOf(file: string, out: string): string {
  const path = relative(dirname(fromStart(out)), fromStart(file)).replaceAll('\\', '/');
  return (path.startsWith('../') ? '' : './') + (out.endsWith('js') ? path : path.replace(/\.([cm]?)tsx?$/, '.$1js'));
}
