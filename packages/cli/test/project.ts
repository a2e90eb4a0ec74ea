import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { runInProcess, runInThread, stopThread } from '../../../test/command/run.cjs';
import { tsc } from '../../../test/command/tsc.cjs';

const root = path.join(__dirname, '../../..');
const folders: string[] = [];

afterAll(async () => {
  await stopThread();
  for (const folder of folders) fs.rmSync(folder, { recursive: true });
});

type Files = Record<string, string | object>;

/** A project outside the checkout, with the built packages and the frameworks linked in. */
export function project(files: Files, run = runInThread) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'urlconf-project-')));
  folders.push(folder);
  const write = (file: string, content: string | object) => {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), typeof content === 'string' ? content : JSON.stringify(content));
  };
  for (const [file, content] of Object.entries({ 'package.json': {}, ...files })) write(file, content);
  fs.mkdirSync(path.join(folder, 'node_modules'), { recursive: true });
  fs.symlinkSync(path.join(root, 'packages'), path.join(folder, 'node_modules/@urlconf'));
  for (const name of ['express', 'express4', 'koa', 'koa-mount', '@koa', 'supertest', '@types'])
    fs.symlinkSync(path.join(root, 'node_modules', name), path.join(folder, 'node_modules', name));

  return {
    folder,
    write,
    read: (file: string) => fs.readFileSync(path.join(folder, file), 'utf8'),
    urlconf: (...args: string[]) => run(folder, args),
    tsc: (...args: string[]) =>
      tsc(folder, '--strict', '--skipLibCheck', '--noEmit', '--module', 'node16', '--types', 'node', ...args),
  };
}

/** The same, where each command is a process of its own, and loads the modules as it does for a user. */
export const processProject = (files: Files) => project(files, runInProcess);
