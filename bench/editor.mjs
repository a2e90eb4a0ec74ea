// What an edit costs the editor: the type instantiations to check one file of views, in an issue tracker of 34 routes.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';

const ROOT = join(import.meta.dirname, '..');
const APPS = ['issues', 'projects', 'labels', 'members', 'boards'];
const ROUTES = [
  ['list', ''],
  ['new', 'new/'],
  ['detail', '<int:id>/'],
  ['edit', '<int:id>/edit/'],
  ['delete', '<int:id>/delete/'],
  ['note', '<int:id>/notes/<slug:note>/'],
];

/** The file that is edited belongs to the first application. `validated` is the one whose table has a zod schema in it. */
export const TRACKERS = {
  'modules included': {},
  'arrays included': { member: '.urlpatterns' },
  "zod in another application's table": { validated: 1 },
  "zod in this application's table": { validated: 0 },
};

/** Each application has parameters of its own, since the compiler would otherwise have met every type before. */
const inApp = (app, text) => text.replace(/\b(id|note)\b(?!')/g, `$1_${app}`);

function viewsOf(app) {
  const views = ROUTES.map(([name, route]) => {
    const own = route.includes('note')
      ? '{ id: number; note: string }'
      : route.includes('id')
        ? '{ id: number }'
        : 'unknown';
    const link = route.includes('id') ? `'${app}:detail', { id: req.params.id }` : `'${app}:list'`;
    return `export const ${name}View: View<${own}, { org: string }> = (req, res) => res.redirect(req.reverse(${link}));`;
  });
  return `import type { View } from '@urlconf/express';\n${views.join('\n')}`;
}

function urlsOf(isValidated) {
  const before = isValidated ? 'validate(z.object({ title: z.string(), body: z.string().optional() }))' : 'guard';
  const targetOf = (name) =>
    ['new', 'edit'].includes(name)
      ? `methods({ GET: views.${name}View, POST: [${before}, views.${name}View] })`
      : `views.${name}View`;
  return `import { methods, path } from '@urlconf/express';
import { z } from 'zod';
import { guard, validate } from '../guard';
import * as views from './views';
export const urlpatterns = [${ROUTES.map(([name, route]) => `path('${route}', ${targetOf(name)}, { name: '${name}' })`).join(',\n')}];`;
}

const rootOf = (apps, member) => `import { include, path } from '@urlconf/express';
import { guard } from './guard';
${apps.map((app) => `import * as ${app} from './${app}/urls';`).join('\n')}
export const urlpatterns = [
  ${['home', 'login', 'logout', 'about'].map((name) => `path('${name}/', (req, res) => { res.send(req.path); }, { name: '${name}' }),`).join('\n')}
  path('<slug:org>/', include([${apps.map((app) => `path('${app}/', include(${app}${member}, { appName: '${app}' }))`).join(',\n')}], { use: guard }), { sticky: ['org'] }),
];`;

const GUARDS = `import type { View } from '@urlconf/express';
import type { z } from 'zod';
export const guard: View = (req, res, next) => next();
export const validate = (schema: z.ZodType): View => (req, res, next) => next(schema.safeParse(req.body).error);`;

const REGISTER = `import type { urlpatterns } from './urls';
declare module '@urlconf/express' { interface Register { urlpatterns: typeof urlpatterns } }`;

function instantiationsIn(folder, files) {
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.Node16, types: ['node'], noEmit: true };
  const program = ts.createProgram(
    files.map((file) => join(folder, file)),
    { ...options, typeRoots: [join(folder, 'node_modules/@types')] },
  );
  const start = (program.getTypeChecker(), performance.now());
  const [problem] = program.getSemanticDiagnostics(program.getSourceFile(join(folder, files[0])));
  if (problem) throw new Error(ts.flattenDiagnosticMessageText(problem.messageText, '\n'));
  return { count: program.getInstantiationCount(), ms: performance.now() - start };
}

/** With the table's type inferred, and with that which `urlconf types` writes. `checkout` has the built packages. */
export function measureEditor({ member = '', validated }, copies = 1, checkout = ROOT) {
  const apps = Array.from({ length: copies }, (_, copy) => APPS.map((app) => app + copy)).flat();
  const folder = fs.mkdtempSync(join(tmpdir(), 'urlconf-editor-'));
  const write = (file, text) => fs.writeFileSync(join(folder, file), text);
  try {
    fs.mkdirSync(join(folder, 'node_modules'));
    fs.symlinkSync(join(checkout, 'packages'), join(folder, 'node_modules/@urlconf'));
    for (const name of ['@types', 'zod'])
      fs.symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
    for (const app of apps) {
      fs.mkdirSync(join(folder, app));
      write(`${app}/views.ts`, inApp(app, viewsOf(app)));
      write(`${app}/urls.ts`, inApp(app, urlsOf(app === apps[validated])));
    }
    write('guard.ts', GUARDS);
    write('urls.ts', rootOf(apps, member));
    write('register.ts', REGISTER);
    const command = [join(checkout, 'packages/cli/dist/bin.js'), 'types', 'urls.ts', '--out', 'routes.d.ts'];
    execFileSync(process.execPath, command, { cwd: folder });
    const [inferred, written] = ['register.ts', 'routes.d.ts'].map((file) =>
      instantiationsIn(folder, [`${apps[0]}/views.ts`, file]),
    );
    return { routes: apps.length * ROUTES.length + 4, inferred, written };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
