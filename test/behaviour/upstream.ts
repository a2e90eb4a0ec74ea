// A stand-in for Django. test/django runs against the real one.
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Site } from './frameworks';

export const servers: http.Server[] = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

export async function upstream(listener: http.RequestListener) {
  const server = http.createServer({ maxHeaderSize: 2 ** 16 }, listener).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export const mirror: http.RequestListener = async (req, res) =>
  res.end(JSON.stringify({ method: req.method, url: req.url, headers: req.headers, body: await text(req) }));

export const open = (site: Site, options: http.RequestOptions = {}) =>
  http.request({ host: '127.0.0.1', port: site.port, ...options });
