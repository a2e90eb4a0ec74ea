import { host, include, path, route, type Include, type View } from '@urlconf/express';
import * as journal from './journal';

const press: View = (_req, res) => res.render('press.njk', { journals: [...journal.journals] });

/** The same site twice. Each mode is an instance of the application 'site', so the press can link to either. */
const site = (namespace: string): Include => include(journal, { appName: 'site', namespace, use: journal.findJournal });

export const urlpatterns = [
  route(host('<slug:journal>.localhost'), site('by-host'), { sticky: ['journal'] }),
  path('', press, { name: 'press', constraints: host('localhost') }),
  path('<slug:journal>/', site('by-path'), { sticky: ['journal'], constraints: host('localhost') }),
];
