import * as accounts from '@site/accounts.js';
import * as files from '@site/files.js';
import { include, mount, path, type ErrorHandler } from '@urlconf/express';
import cors from 'cors';
import express from 'express';

console.log('The table is loading.');

const inJson: ErrorHandler = (_req, res, error) => res.json({ error: error.message });
const legacy = express.Router().get('/orders/:id', (req, res) => void res.send(req.params.id));

export const urlpatterns = [
  path('accounts/', include(accounts)),
  path('<slug:org>/files/', include(files, { use: [cors(), accounts.requireLogin], handlerDefault: inJson }), {
    sticky: ['org'],
  }),
  mount('legacy/', legacy),
];

export const handler404: ErrorHandler = (_req, res) => res.render('404.njk');

declare module '@urlconf/express' {
  interface Register {
    urlpatterns: typeof urlpatterns;
  }
}
