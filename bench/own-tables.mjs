// The project's own tables, in the conformance format: a shop's REST API, and a site written with regexes.

const RESOURCES = {
  customers: ['addresses', 'cards', 'orders', 'notes'],
  products: ['variants', 'images', 'reviews'],
  orders: ['items', 'refunds', 'shipments', 'events'],
  warehouses: ['shelves', 'stock', 'transfers'],
  suppliers: ['contracts', 'invoices'],
  campaigns: ['coupons', 'audiences'],
  teams: ['members', 'roles'],
  webhooks: ['deliveries'],
};
const ACTIONS = ['history', 'archive', 'export'];

const routes = Object.entries(RESOURCES).flatMap(([resource, children]) => [
  resource,
  `search/${resource}`,
  `${resource}/<id>`,
  ...ACTIONS.map((action) => `${resource}/<id>/${action}`),
  ...children.flatMap((child) => [
    `${resource}/<id>/${child}`,
    `${resource}/<id>/${child}/<child_id>`,
    `${resource}/<id>/${child}/<child_id>/tags`,
    `${resource}/<id>/${child}/<child_id>/tags/<tag>`,
  ]),
]);

export const restTable = { urlpatterns: routes.map((path, n) => ({ path, view: `v${n}`, name: `r${n}` })) };

const pages = routes.flatMap((route) => [`${route}/`, `${route}/edit/`]);
const asRegex = (page) => `^${page.replace(/<(\w*id)>/g, '(?P<$1>\\d+)').replace('<tag>', '(?P<tag>[\\w-]+)')}$`;

export const regexTable = {
  urlpatterns: pages.map((page, n) => ({ rePath: asRegex(page), view: `v${n}`, name: `r${n}` })),
  resolve: pages.map((page) => ({
    path: `/${page.replace(/<\w*id>/g, '123').replace('<tag>', 'on-sale')}`,
    match: {},
  })),
};
