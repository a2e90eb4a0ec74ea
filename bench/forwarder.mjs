// Serves a forwarding view, or the origin behind it, on loopback for wrk, and prints the port.
import { Agent, createServer } from 'node:http';
import { loadPackage } from './contenders.mjs';

const { framework, contender, origin } = JSON.parse(process.argv[2]);

/** It stands in for Django, which would be the slowest part by far. */
function originServer() {
  const bytes = Buffer.alloc(2_000_000, 'x');
  return createServer((req, res) =>
    req.resume().on('end', () => {
      const length = Number(req.url.slice(1));
      res.writeHead(200, {
        'Content-Type': 'text/html',
        Vary: 'Cookie',
        'X-Frame-Options': 'DENY',
        'Content-Length': length,
      });
      res.end(bytes.subarray(0, length));
    }),
  );
}

async function peerView() {
  const { createProxyServer } = await import('http-proxy-3');
  const proxy = createProxyServer({ target: origin, xfwd: true, agent: new Agent({ keepAlive: true }) });
  proxy.on('error', (_error, _req, res) => res.destroy());
  if (framework === 'express') return (req, res) => proxy.web(req, res);
  return (ctx) => {
    ctx.respond = false;
    proxy.web(ctx.req, ctx.res);
  };
}

async function app() {
  const { default: Framework } = await import(framework);
  const view = contender === 'forwardTo' ? (await loadPackage('django')).forwardTo(origin) : await peerView();
  // wrk drops its connections at the end of a turn, which Koa would log.
  return (framework === 'koa' ? Object.assign(new Framework(), { silent: true }) : Framework()).use(view);
}

const site = contender === 'origin' ? originServer() : await app();
const server = site.listen(0, '127.0.0.1', () => console.log(server.address().port));
