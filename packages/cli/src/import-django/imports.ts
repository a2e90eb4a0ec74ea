import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { IS_ROOT_PACKAGE } from '../installation';
import type { Imports } from './source';

export function isInstalledFor(file: string, name: string): boolean {
  const folders = createRequire(resolve(file)).resolve.paths(name) ?? [];
  return folders.some((folder) => existsSync(join(folder, name, 'package.json')));
}

function dependenciesNear(folder: string): string[] {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return folder === dirname(folder) ? [] : dependenciesNear(dirname(folder));
  const { dependencies, devDependencies } = JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, '')) as Record<
    string,
    object | undefined
  >;
  return Object.keys({ ...dependencies, ...devDependencies });
}

/** The packages that `file` is to import, going by what is installed around it. */
export function importsFor(file: string, given: string | undefined): Imports {
  const listed = dependenciesNear(dirname(resolve(file)));
  const signs = ['@urlconf/express', '@urlconf/koa', 'express', 'koa'];
  const sign = signs.find((name) => listed.includes(name)) ?? signs.find((name) => isInstalledFor(file, name));
  const framework = given ?? sign?.replace('@urlconf/', '') ?? 'express';
  const isFromGit =
    !isInstalledFor(file, `@urlconf/${framework}`) && (IS_ROOT_PACKAGE || isInstalledFor(file, 'urlconf'));
  const scope = isFromGit ? 'urlconf' : '@urlconf';
  return { adapter: `${scope}/${framework}`, django: `${scope}/django` };
}
