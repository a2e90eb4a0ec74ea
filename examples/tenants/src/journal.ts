// One journal's site. Nothing here or in its templates knows how the journal is chosen.
import { Http404, i18nPatterns, localized, path, reverse, type View } from '@urlconf/express';

export const journals = new Map([
  ['botany', { title: 'Botany Letters', articles: ['Moss on north walls', 'Counting rings'] }],
  ['optics', { title: 'Optics Quarterly', articles: ['The green flash'] }],
]);

export const languages = ['en', 'de'];

export const findJournal: View = (req, res, next) => {
  res.locals.journal = journals.get(String(req.params.journal));
  if (!res.locals.journal) throw new Http404('There is no such journal.');
  Object.assign(res.locals, { here: req.originalUrl, languages });
  next();
};

/** Far from any `req`, the free reverse still knows the journal and the language. */
const citationLink = (id: number): string => reverse('site:article', { id }, { absolute: true });

const article: View<{ id: number }> = (req, res) => {
  const title = journals.get(String(req.params.journal))?.articles[req.params.id - 1];
  if (!title) throw new Http404('There is no such article.');
  res.render('article.njk', { title, citation: citationLink(req.params.id) });
};

export const urlpatterns = i18nPatterns(
  [
    path('', (_req, res) => res.render('journal.njk'), { name: 'journal' }),
    path(localized({ en: 'articles/<int:id>/', de: 'artikel/<int:id>/' }), article, { name: 'article' }),
  ],
  { languages },
);
