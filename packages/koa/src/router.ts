import type { Dispatcher, Entry } from '@urlconf/core';
import { createShell, type RoutedEntries, type RouterMembers, type Urlconf } from '@urlconf/core/internal';
import type { Context, Middleware } from 'koa';
import { notePreset } from './answered';
import { koa } from './adapter';
import type { ErrorHandler, RouterOptions } from './types';

export interface DjangoRouter<Entries = Entry> extends Middleware, RouterMembers<Entries, Middleware> {}

export function djangoRouter<Table extends Urlconf<ErrorHandler> | Pick<Dispatcher, 'match'>>(
  table: Table,
  options: RouterOptions = {},
): DjangoRouter<RoutedEntries<Table>> {
  const { route, members } = createShell(koa, table, options);
  const urlconf: Middleware = (ctx: Context, next): unknown => {
    notePreset(ctx);
    return route(ctx, next);
  };
  return Object.assign(urlconf, members) as DjangoRouter<RoutedEntries<Table>>;
}
