import { Router } from '@koa/router';
import { createDispatcher, include, mount, path, rePath } from '@urlconf/core';
import express from 'express';

const view = () => {};

test('middleware as separate arguments is told to go in an array', () => {
  for (const write of [path, rePath, mount] as any[])
    expect(() => write('u', view, view, { name: 'u' })).toThrow('[auth, view]');
  expect(() => path('u', view, include([]) as any)).toThrow('use: [auth]');
});

test('a router in include() is told to be mounted', () => {
  expect(() => include(express.Router() as any)).toThrow("mount('prefix/', router)");
  expect(() => include(new Router() as any)).toThrow("mount('prefix/', router.routes())");
});

test.each([
  ['users', '<id>', "Write '/<id>'"],
  ['users', 'new', "Write '/new'"],
  ['users/<int:id>', 'edit', "Write '/edit'"],
  ['users', '/<id>', undefined],
  ['users', '', undefined],
  ['users/', '<id>', undefined],
  ['users', '.<format>', undefined],
  ['page-', '<int:n>', undefined],
  ['files', '<path:rest>', undefined],
])('%s and then %s', (prefix, route, cure) => {
  const findings = createDispatcher([path(prefix, include([path('', include([path(route, view)]))]))]).check();
  expect(findings).toMatchObject(cure ? [{ id: 'missing-slash', cure: expect.stringContaining(cure) }] : []);
});

test.each([
  ['staff', '/staffx'],
  ['staff/<int:id>', '/staff/0x'],
  ['staff/', undefined],
  ['staff/<org>', undefined],
  ['', undefined],
])('%s and then whatever follows', (prefix, sample) => {
  for (const open of [mount('', view), rePath('', view)]) {
    const urls = createDispatcher([path(prefix, include([path('', include([open]))]))]);
    expect(urls.check()).toMatchObject(
      sample ? [{ id: 'missing-slash', message: expect.stringContaining(`such as ${sample}.`) }] : [],
    );
    if (sample) expect(urls.isValidPath(sample)).toBe(true);
  }
});
