import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { transformSync } from 'esbuild';
import { runInProcess, runInThread } from '../command/run.cjs';
import { tsc } from '../command/tsc.cjs';
import { askPython, PYTHON } from './python.mjs';

// As in jest.config.mjs, this makes each start of the command quicker.
delete process.env.NODE_EXTRA_CA_CERTS;

export const ROOT = path.join(import.meta.dirname, '../..');

const ANSWERS = fs.mkdtempSync(path.join(tmpdir(), 'urlconf-answers-'));
process.on('exit', () => fs.rmSync(ANSWERS, { recursive: true }));

/** The middleware with which docs/moving.md restores the visitor's address. */
export const manualsMiddleware = () =>
  /```python\n(def restore_address[^]*?)```/.exec(fs.readFileSync(`${ROOT}/docs/moving.md`, 'utf8'))[1];

export const appending = (lines) => (text) => `${text}\n${lines}\n`;

export function succeeds({ status, stdout, stderr }) {
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

/** A copy of the example project outside the checkout, with `files` written over it and the packages linked in. */
export function workshop(context, files = {}) {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'urlconf-django-'));
  context.after(() => fs.rmSync(folder, { recursive: true }));
  const at = (file) => path.join(folder, file);
  for (const name of ['manage.py', 'harbour', 'logbook', 'locale', 'urlconf_visitor.py'])
    fs.cpSync(path.join(ROOT, 'examples/django', name), at(name), { recursive: true, dereference: true });
  fs.mkdirSync(at('node_modules'));
  fs.symlinkSync(path.join(ROOT, 'packages'), at('node_modules/@urlconf'));
  fs.symlinkSync(path.join(ROOT, 'node_modules/@types'), at('node_modules/@types'));

  const written = new Set();
  const read = (file) => fs.readFileSync(at(file), 'utf8');
  const write = (file, text) => {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), typeof text === 'function' ? text(read(file)) : text);
    written.add(file);
  };
  for (const [file, text] of Object.entries(files)) write(file, text);
  const command = (args, env) => runInProcess(folder, ['import-django', ...args], env);

  /** The command reads nothing from Python but its answer, so one answer serves until a file that Python reads changes. */
  function importDjango(...args) {
    const hash = createHash('sha256');
    for (const file of [...written].filter((each) => !/\.[jt]s$/.test(each)).sort())
      hash.update(JSON.stringify([file, read(file)]));
    const env = { PYTHON, ANSWER: path.join(ANSWERS, hash.digest('hex')) };
    return runInThread(
      folder,
      ['import-django', '--python', `${import.meta.dirname}/remembering-python.sh`, ...args],
      env,
    );
  }

  return {
    folder,
    at,
    read,
    write,
    command,
    importDjango,
    answers: () =>
      askPython('project_answers.py', null, {
        cwd: folder,
        env: { ...process.env, DJANGO_SETTINGS_MODULE: 'harbour.settings' },
      }),
    transpile: (file) =>
      write(file.replace(/ts$/, 'js'), transformSync(read(file), { loader: 'ts', format: 'cjs' }).code),
    /** Compiles urls.ts strictly, and gives its dispatcher. */
    compile(...others) {
      const flags = ['--strict', '--noUnusedLocals', '--skipLibCheck', '--module', 'node16', '--types', 'node'];
      assert.equal(tsc(folder, ...flags, 'urls.ts', ...others), '');
      const require = createRequire(at('urls.js'));
      return require('@urlconf/core').createDispatcher(require('./urls.js'));
    },
  };
}

/** Django resolves in one language at a time, so a path is a miss only if it is one in all of them. */
export function assertSameAnswers(urls, answers) {
  const matched = new Set(answers.filter(({ match }) => match).map(({ path }) => path));
  for (const answer of answers) {
    if ('name' in answer) {
      assert.equal(
        urls.reverse.maybe(answer.name, answer.values, { language: answer.language }) ?? null,
        answer.url,
        JSON.stringify(answer),
      );
    } else if (answer.match || !matched.has(answer.path)) {
      const match = urls.match(answer.path);
      const values =
        match && Object.fromEntries(Object.entries(match.kwargs).map(([name, value]) => [name, String(value)]));
      assert.deepEqual(
        match && [match.urlName ?? null, match.namespaces, match.appNames, match.route, values],
        answer.match,
        answer.path,
      );
    }
  }
}
