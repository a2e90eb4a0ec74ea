import http from 'node:http';
import request from 'supertest';
import { beforeHeaders } from '../src/gate';

const headers = { Vary: 'Accept', 'Set-Cookie': ['a=1', 'b=2'] };
const pairs = [
  ['Vary', 'Accept'],
  ['Set-Cookie', 'a=1'],
  ['Set-Cookie', 'b=2'],
];

test.each([
  ['an object', [headers]],
  ['a message and an object', ['Made', headers]],
  ['no message and an object', [undefined, headers]],
  ['a flat list', [pairs.flat()]],
  ['a list of pairs', [pairs]],
])('headers that writeHead() is given as %s do not overwrite what is added last', async (_, args) => {
  const server = http.createServer((req, res: any) => {
    beforeHeaders(res, () => res.appendHeader('Vary', 'Cookie').appendHeader('Set-Cookie', 'c=3'));
    res
      .setHeader('Vary', 'Earlier')
      .writeHead(201, ...args)
      .end();
  });
  const { status, headers: sent } = await request(server).get('/');
  expect([status, sent.vary, sent['set-cookie']]).toEqual([201, 'Accept, Cookie', ['a=1', 'b=2', 'c=3']]);
});
