import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** From a git install, this file is in dist/cli of the root package. Otherwise it is in dist of @urlconf/cli. */
export const IS_ROOT_PACKAGE = !__dirname.endsWith('dist');

const file = join(__dirname, IS_ROOT_PACKAGE ? '../../package.json' : '../package.json');

export const { version: VERSION } = JSON.parse(readFileSync(file, 'utf8')) as { version: string };
