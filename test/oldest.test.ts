// `npm run test:oldest` vouches for the packages' peer ranges, so it must really load the versions that they begin with.
import fs from 'node:fs';
import path from 'node:path';

const read = (...file: string[]) => JSON.parse(fs.readFileSync(path.join(...file, 'package.json'), 'utf8'));

test.each([
  ['express4', 'express', '..'],
  ['koa2', 'koa', '../..'],
])('%s is the oldest that its adapter accepts with OLDEST, and only then', (alias, name, up) => {
  const { version } = read(require.resolve(alias), up);
  const range = read(__dirname, '../packages', name).peerDependencies[name];
  expect(range.startsWith(`^${version} `)).toBe(Boolean(process.env.OLDEST));
});
