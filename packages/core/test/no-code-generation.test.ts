import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

test('the built package works where code generation is forbidden', () => {
  const program = `
    const { createDispatcher, path } = require(process.argv[1]);
    const urls = createDispatcher([path('<int:id>/<slug>/', () => {}, { name: 'post' })]);
    console.log(JSON.stringify([urls.match('/7/x/').kwargs, urls.match('/9007199254740993/x/'), urls.reverse('post', [8, 'y'])]));`;
  const output = execFileSync(process.execPath, [
    '--disallow-code-generation-from-strings',
    '-e',
    program,
    join(__dirname, '..'),
  ]);
  expect(JSON.parse(output.toString())).toEqual([{ id: 7, slug: 'x' }, null, '/8/y/']);
});
