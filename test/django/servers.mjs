import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { bodyParser } from '@koa/bodyparser';
import express from 'express';
import Koa from 'koa';
import forExpress from '../../packages/express/dist/index.js';
import forKoa from '../../packages/koa/dist/index.js';
import { PYTHON } from './python.mjs';

const DATABASE = `from django.contrib.auth.models import Permission, User
from django.core.management import call_command
call_command("migrate", run_syncdb=True)
User.objects.create_user("bob", password="pw")
User.objects.create_user("ann", password="pw", is_staff=True).user_permissions.add(Permission.objects.get(codename="view_group"))`;

/** Each server, by its origin. */
export const processes = new Map();

/** By the settings that they depend on, since it takes longer to make a database than to start a server. */
const databases = new Map();

function provideDatabase({ folder, read }, env) {
  const key = String(read('harbour/settings.py').match(/^.*(?:INSTALLED_APPS|PASSWORD_HASHERS).*/gm));
  if (databases.has(key)) return fs.writeFileSync(env.DATABASE, databases.get(key));
  execFileSync(PYTHON, ['-B', 'manage.py', 'shell', '-c', DATABASE], { cwd: folder, env });
  databases.set(key, fs.readFileSync(env.DATABASE));
}

/** Serves a workshop's project, with the users ann, who may view groups, and bob. Gives its origin. */
function startServer(context, project, args, signal) {
  const { folder, at } = project;
  const env = { ...process.env, DATABASE: at('db.sqlite3'), DJANGO_SETTINGS_MODULE: 'harbour.settings' };
  provideDatabase(project, env);
  const child = spawn(PYTHON, ['-B', '-m', ...args], { cwd: folder, env, stdio: ['ignore', 'ignore', 'pipe'] });
  context.after(() => child.kill(signal));
  let log = '';
  return new Promise((resolve, reject) => {
    child.on('close', () => reject(new Error(`${args[0]} did not start:\n${log}`)));
    child.stderr.on('data', (chunk) => {
      const [, origin] = /(?:Listening at:|running on) (\S+) /.exec((log += chunk)) ?? [];
      if (!origin) return;
      processes.set(origin, child);
      resolve(origin);
    });
  });
}

export function startGunicorn(context, project, ...flags) {
  const application = 'django.core.wsgi:get_wsgi_application()';
  const bind = flags.includes('--bind') ? [] : ['--bind', '127.0.0.1:0'];
  return startServer(context, project, ['gunicorn', ...bind, ...flags, application], 'SIGINT');
}

/** The project must be given a harbour/asgi.py. */
export function startUvicorn(context, project) {
  const flags = ['--host', '127.0.0.1', '--port', '0', '--lifespan', 'off'];
  return startServer(context, project, ['uvicorn', ...flags, 'harbour.asgi:application'], 'SIGKILL');
}

export const FRAMEWORKS = {
  Express: {
    ...forExpress,
    parseForm: express.urlencoded(),
    parseJson: express.json(),
    view: (body) => (req, res, error) => res.json(body(req, error)),
    listener: (middleware) => express().set('trust proxy', true).use(middleware),
  },
  Koa: {
    ...forKoa,
    parseForm: bodyParser(),
    parseJson: bodyParser({ enableTypes: ['json'] }),
    view: (body) => (ctx, error) => void (ctx.body = JSON.stringify(body(ctx, error))),
    listener: (middleware) => middleware.reduce((app, each) => app.use(each), new Koa({ proxy: true })).callback(),
  },
};

/** Serves the middleware. Gives what makes a browser. */
export async function serve(context, { listener }, ...middleware) {
  const server = http.createServer(listener(middleware)).listen(0, '127.0.0.1');
  context.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const { port } = server.address();
  return Object.assign(() => browserAt(port), { port });
}

/** A function that sends a target as it is, and keeps cookies. */
export function browserAt(port) {
  const cookies = {};
  async function send(path, { body, headers, method = body === undefined ? 'GET' : 'POST' } = {}) {
    const cookie = Object.entries(cookies)
      .map((pair) => pair.join('='))
      .join('; ');
    const form = body !== undefined && { 'content-type': 'application/x-www-form-urlencoded' };
    const options = { host: '127.0.0.1', port, path, method };
    const request = http.request({ ...options, headers: { host: 'localhost', cookie, ...form, ...headers } });
    const [response] = await once(request.end(body), 'response');
    for (const [, name, value] of (response.headers['set-cookie'] ?? []).map((each) => /^(\w+)=([^;]*)/.exec(each)))
      cookies[name] = value;
    return { status: response.statusCode, headers: response.headers, text: await text(response) };
  }
  send.cookies = cookies;
  send.as = async (username) => {
    await send('/login/');
    await send('/login/', { body: `username=${username}&password=pw&csrfmiddlewaretoken=${cookies.csrftoken}` });
    return send;
  };
  return send;
}
