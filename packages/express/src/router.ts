import type { Dispatcher, Entry } from '@urlconf/core';
import { createShell, type RoutedEntries, type RouterMembers, type Urlconf } from '@urlconf/core/internal';
import type { RequestHandler } from 'express';
import { express } from './adapter';
import type { ErrorHandler, RouterOptions } from './types';

export interface DjangoRouter<Entries = Entry> extends RequestHandler, RouterMembers<Entries, RequestHandler> {}

export function djangoRouter<Table extends Urlconf<ErrorHandler> | Pick<Dispatcher, 'match'>>(
  table: Table,
  options: RouterOptions = {},
): DjangoRouter<RoutedEntries<Table>> {
  const { route, members } = createShell(express, table, options);
  return Object.assign(route, members) as DjangoRouter<RoutedEntries<Table>>;
}
