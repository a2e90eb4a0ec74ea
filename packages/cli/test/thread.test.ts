// Most tests run the command in a thread. This holds that thread to what a user's process gives.
import { processProject, project } from './project';

const FILES = {
  'urls.ts': `import { djangoRouter, methods, mount, oneOf, path, registerConverter } from '@urlconf/express';
import express from 'express';
console.log('Loading');
registerConverter('state', oneOf('open', 'closed'));
export default djangoRouter([
  path('issues/<state:state>/', methods({ GET() {} }), { name: 'issues' }),
  path('issues/open/', () => {}),
  mount('shop/', express.Router().get('/cart', () => {})),
]);`,
  'none.ts': 'export const urlpatterns = [];',
  'views/page.njk': '<a href="/issues/gone/">{% url "isues" %}</a>',
};

const [inProcess, inThread] = [processProject(FILES), project(FILES)];

test.each([
  ['routes urls.ts --guards', 0],
  ['check urls.ts --templates views --hard-coded views', 1],
  ['openapi urls.ts', 0],
  ['lock urls.ts', 0],
  ['lock none.ts', 1],
  ['reverse urls.ts isues', 1],
  ['routes urls.ts --gaurds', 1],
])('%s', (line, status) => {
  const real = inProcess.urlconf(...line.split(' '));
  expect(real.status).toBe(status);
  expect(inThread.urlconf(...line.split(' '))).toEqual(real);
});

test('a run knows nothing of the one before', () => {
  const { urlconf } = project({
    ...FILES,
    'later.ts': "import { path } from '@urlconf/core';\nexport const urlpatterns = [path('<state:a>/', () => {})];",
  });
  expect(urlconf('routes', 'urls.ts').status).toBe(0);
  expect(urlconf('routes', 'later.ts').stderr).toContain("unknown converter 'state'");
});
