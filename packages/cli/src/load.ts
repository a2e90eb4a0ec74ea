import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { createDispatcher, type Dispatcher, type Entry, type Params } from '@urlconf/core';
import { didYouMean, engineOf, type Engine } from '@urlconf/core/internal';
import { createJiti } from 'jiti';

export interface Loaded {
  readonly urls: Dispatcher;
  readonly engine: Engine;
}

const member = (holder: unknown, key: string): unknown => (Object(holder) as Params)[key];

const dispatcherIn = (value: unknown): Dispatcher | undefined =>
  [value, member(value, 'dispatcher')].find((each) => engineOf(each)) as Dispatcher | undefined;

function tableIn(value: unknown, holder: Params): Dispatcher | undefined {
  const table = Array.isArray(value) ? value : member(value, 'urlpatterns');
  const modules = (member(value, 'modules') ?? holder.modules) as Params | undefined;
  return table === undefined ? undefined : createDispatcher(table as Entry[], { modules });
}

/** Reads a module that exports `urlpatterns`, a dispatcher or a router. */
export async function load(file: string, exportName: string | undefined): Promise<Loaded> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new Error(`there is no file '${file}'`);
  const exported = await importModule(file);
  const urls = exportName === undefined ? findTable(exported, file) : findExport(exported, file, exportName);
  return { urls, engine: engineOf(urls) as Engine };
}

async function importModule(file: string): Promise<Params> {
  try {
    const loaded = await createJiti(resolve(file), { interopDefault: false, jsx: true }).import(resolve(file));
    // `module.exports = [...]` and `module.exports = router` are default exports by another name.
    if (Array.isArray(loaded) || dispatcherIn(loaded)) return { default: loaded };
    const inner = member(loaded, 'default');
    const isCommonJs = Object.prototype.toString.call(inner) === '[object Object]' && !dispatcherIn(inner);
    return { ...(isCommonJs ? (inner as Params) : {}), ...(loaded as Params) };
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new Error(`cannot load '${file}': ${reason.replace(/\s*\n\s*/g, ' ')}`, { cause: error });
  }
}

function findExport(exported: Params, file: string, name: string): Dispatcher {
  const value = Object.hasOwn(exported, name) ? exported[name] : undefined;
  const urls = dispatcherIn(value) ?? tableIn(value, exported);
  if (urls) return urls;
  throw new Error(
    `'${file}' exports no table, dispatcher or router named '${name}'.${didYouMean(name, Object.keys(exported))}`,
  );
}

function findTable(exported: Params, file: string): Dispatcher {
  // A dispatcher comes before the bare list, since it knows its options.
  const names = Object.keys(exported).filter((name) => dispatcherIn(exported[name]));
  if (new Set(names.map((name) => dispatcherIn(exported[name]))).size > 1) {
    throw new Error(`'${file}' exports several dispatchers (${names.join(', ')}). Choose one with --export.`);
  }
  const urls = dispatcherIn(exported[names[0]]) ?? tableIn(exported, exported) ?? tableIn(exported.default, exported);
  if (urls) return urls;
  throw new Error(
    `'${file}' exports no urlpatterns, dispatcher or router. It exports ${Object.keys(exported).join(', ') || 'nothing'}.`,
  );
}
