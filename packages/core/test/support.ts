import { createDispatcher, path, rePath, type Dispatcher, type Entry } from '@urlconf/core';

export const view = () => {};

/** A view that tests can tell from others by its name. */
export const named = (name: string) => Object.defineProperty(() => {}, 'name', { value: name });

/** A dispatcher whose `reverse` the types do not check, so that tests can misuse it. */
export const table = (...entries: Entry[]): Dispatcher => createDispatcher(entries);

export const onePath = (route: string) => table(path(route, view, { name: 'it' }));

export const oneRegex = (regex: string | RegExp) => table(rePath(regex, view, { name: 'it' }));

export const SEED = 20051;
