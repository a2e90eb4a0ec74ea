import { relative, resolve } from 'node:path';

/** The user's module may change the directory, but the command's paths were typed in this one. */
const START = process.cwd();

export const fromStart = (path: string): string => resolve(START, path);

export const asTyped = (path: string): string => relative(START, path);
