import { once } from 'node:events';
import type http from 'node:http';
import type { AddressInfo } from 'node:net';
import { createAdaptorServer } from '@hono/node-server';

export const get = (url: string, init?: RequestInit) => new Request(`http://localhost${url}`, init);

export const say = (text: string) => () => new Response(text);

export async function summary(coming: Response | Promise<Response | undefined>): Promise<string> {
  const response = (await coming)!;
  return `${response.status} ${await response.text()}`.trim();
}

const servers: http.Server[] = [];
afterEach(() => servers.splice(0).forEach((server) => server.close().closeAllConnections()));

/** Gives the origin. */
export async function listen(fetch: (request: Request) => unknown): Promise<string> {
  const server = createAdaptorServer({ fetch, overrideGlobalObjects: false }) as http.Server;
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
