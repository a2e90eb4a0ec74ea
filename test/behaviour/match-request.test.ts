import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { host, include, path, scheme } from '@urlconf/core';
import { WebSocket, WebSocketServer } from 'ws';
import { onEveryFramework } from './frameworks';

onEveryFramework(({ djangoRouter, echo, unrouted, nodeTest }) => {
  const guard = jest.fn();
  const table = [
    path('rooms/', include([path('<name>/', echo, { name: 'room' })], { use: guard })),
    path('tenant/', echo, { constraints: [scheme('https'), host('<t>.a.test')] }),
  ];
  const router = djangoRouter(table, { allowedHosts: ['.a.test', '127.0.0.1'], maxPathLength: 50 });

  test.each([
    ['/rooms/caf%C3%A9/?q=1', { name: 'café' }],
    ...['/rooms/a', '/%72ooms/a/', '/rooms/%00/', '/rooms/../', `/rooms/${'a'.repeat(50)}/`].map(
      (url) => [url, undefined] as const,
    ),
  ])('%s gives %j', (url, kwargs) => {
    expect(router.matchRequest(unrouted(url))?.kwargs).toEqual(kwargs);
  });

  nodeTest('it reads a target that is not a path', () => {
    const targets = ['http://other.test/rooms/a/', 'ftp://h/rooms/a/', '*'];
    expect(targets.map((url) => router.matchRequest(unrouted(url))?.kwargs)).toEqual([
      { name: 'a' },
      undefined,
      undefined,
    ]);
  });

  test("it keeps the router's host rules, and believes a proxy only when told to", () => {
    expect(router.matchRequest(unrouted('/rooms/a/', { host: 'b.test' }))).toBeNull();
    const forwarded = unrouted('/tenant/', { 'x-forwarded-host': 'x.a.test', 'x-forwarded-proto': 'https' });
    expect(router.matchRequest(forwarded)).toBeNull();
    expect(router.matchRequest(forwarded, { trustProxy: true }).kwargs).toEqual({ t: 'x' });
  });

  test('a path is refused', () => {
    expect(() => router.matchRequest('/rooms/a/')).toThrow('dispatcher.match()');
  });

  nodeTest('it routes a WebSocket, and runs no middleware', async () => {
    const sockets = new WebSocketServer({ noServer: true });
    const server = http.createServer().on('upgrade', (req, socket, head) => {
      sockets.handleUpgrade(req, socket, head, (ws) => ws.close(1000, router.matchRequest(req).kwargs.name));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const [, reason] = await once(
      new WebSocket(`ws://127.0.0.1:${(server.address() as AddressInfo).port}/rooms/a%20b/`),
      'close',
    );
    server.close();
    expect([String(reason), guard.mock.calls]).toEqual(['a b', []]);
  });
});
