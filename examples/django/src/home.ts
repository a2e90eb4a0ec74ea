import type { View } from '@urlconf/express';

/** A view that has moved. Most of its links lead to pages that are still Django's. */
export const home: View = (req, res) => {
  const links = {
    Notices: req.reverse('notices'),
    'The admin': req.reverse('admin:index'),
    'The API': req.reverse('api:entry-list'),
    "The ferry's log": req.reverse('ferry:year', { year: '2005' }),
    'Über uns': req.reverse('about', {}, { language: 'de' }),
  };
  const items = Object.entries(links).map(([text, url]) => `<li><a href="${url}">${text}</a></li>`);
  res.send(`<!doctype html><title>The harbour</title><h1>This page is Node's</h1><ul>${items.join('')}</ul>`);
};
