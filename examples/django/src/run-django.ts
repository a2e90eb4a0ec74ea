import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

function findPython(): string {
  const hasDjango = (python: string): boolean =>
    spawnSync(python, ['-c', 'import django, rest_framework']).status === 0;
  const python = [process.env.PYTHON ?? [], 'python3', '/usr/bin/python3', 'python'].flat().find(hasDjango);
  if (python) return python;
  throw new Error(
    'This example needs Django and REST framework: pip install django djangorestframework, or set PYTHON.',
  );
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Runs the project on a new database, with the user `admin`, for as long as this process lives. Gives its origin. */
export async function runDjango(password: string): Promise<string> {
  const python = findPython();
  const folder = mkdtempSync(join(tmpdir(), 'urlconf-example-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());

  const env = { ...process.env, DATABASE: join(folder, 'db.sqlite3'), DJANGO_SUPERUSER_PASSWORD: password };
  const manage = ['-B', join(__dirname, '../manage.py')];
  execFileSync(python, [...manage, 'migrate', '--run-syncdb'], { env });
  execFileSync(python, [...manage, 'createsuperuser', '--noinput', '--username=admin', '--email=admin@example.org'], {
    env,
  });

  const address = `127.0.0.1:${await freePort()}`;
  const django = spawn(python, [...manage, 'runserver', '--noreload', address], {
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  process.on('exit', () => django.kill());
  while (!(await fetch(`http://${address}/`).catch(() => undefined))) {
    if (django.exitCode !== null) throw new Error('Django did not start.');
    await setTimeout(100);
  }
  return `http://${address}`;
}
