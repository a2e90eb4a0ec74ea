// Shapes whose cost could grow faster than the table. Each has its two sizes, and does its whole work for a size.
import { loadPackage } from './contenders.mjs';

const { createDispatcher, host, include, path, route } = await loadPackage('core');

const view = () => {};
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const pages = (count) => times(count, (n) => path(`page${n}/<int:id>/`, view, { name: `page${n}` }));

export const GROWTH = {
  'fixed hosts that include one application, to the first match': {
    sizes: [1000, 10_000],
    run(count) {
      const shop = pages(10);
      const urls = createDispatcher(times(count, (n) => route(host(`h${n}.test`), include(shop, { appName: 'shop' }))));
      return urls.resolve('/page7/1/', { host: 'h7.test' });
    },
  },
  'host patterns on one path, 20 matches and check()': {
    sizes: [300, 3000],
    run(count) {
      const urls = createDispatcher(times(count, (n) => path('', view, { constraints: host(`<slug:t>.h${n}.test`) })));
      times(20, (n) => urls.resolve('/', { host: `a.h${count - 1 - n}.test` }));
      return urls.check();
    },
  },
  'names in one host([…]) above 100 routes, to the first link': {
    sizes: [1000, 10_000],
    run(count) {
      const urls = createDispatcher([route(host(times(count, (n) => `h${n}.test`)), include(pages(100)))]);
      return urls.reverse('page7', [1]);
    },
  },
  'routes of one name, check()': {
    sizes: [200, 2000],
    run: (count) =>
      createDispatcher(times(count, (n) => path(`p${n}/<int:id>/`, view, { name: 'page', kwargs: { n } }))).check(),
  },
  'namespaces deep, an unknown name': {
    sizes: [6, 60],
    run(depth) {
      const nest = (inner, n) => [path('a/', include(inner, { appName: `app${n}`, namespace: `instance${n}` }))];
      const urls = createDispatcher(times(depth, (n) => n).reduce(nest, pages(10)));
      try {
        return urls.reverse('nowhere');
      } catch (error) {
        if (error.name !== 'NoReverseMatch') throw error;
        return error;
      }
    },
  },
};
