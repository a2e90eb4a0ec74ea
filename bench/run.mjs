// npm run bench -- [TABLE.json ...] [--only match,miss,large,reverse,start-up,http] [--rounds 3]
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { matchers, reversers } from './contenders.mjs';
import { measureLoad } from './load.mjs';
import { chainsOf, loadTable, OWN_TABLES, simpleRoutes } from './tables.mjs';

const SCAN = 'ordered RegExp scan';
const PREFIXES = 70;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, rounds: { type: 'string', default: '3' } },
});
const rounds = Number(values.rounds);

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const line = (label, ...cells) => console.log(`  ${label.padEnd(34)}${cells.map((cell) => cell.padStart(14)).join('')}`);

/** Each contender's results, one a round. One that cannot take the table has an error instead. */
function inTurns(contenders, job) {
  const results = new Map(contenders.map((contender) => [contender, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [contender, runs] of results) {
      if (runs[0]?.error) continue;
      const args = ['--expose-gc', join(import.meta.dirname, 'worker.mjs'), JSON.stringify({ ...job, contender })];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 120_000 });
      if (status !== 0 && contender === 'urlconf') throw new Error(stderr);
      runs.push(status === 0 ? JSON.parse(stdout) : { error: /\w*Error.{0,60}/.exec(stderr)?.[0] ?? 'timed out' });
    }
  }
  return results;
}

function compareSpeed(title, contenders, job) {
  console.log(`\n${title}`);
  const results = inTurns(contenders, job);
  const [own] = results.get('urlconf');
  const ownTime = median(results.get('urlconf').map(({ ns }) => ns));
  for (const [contender, runs] of results) {
    const [{ error, digest, hits }] = runs;
    const ns = median(runs.map((run) => run.ns));
    // The scan has JavaScript's classes and no converters, so its values differ by design.
    const note = contender === SCAN || digest === own.digest ? '' : `other answers (${hits} hits, not ${own.hits})`;
    if (error) line(contender, error);
    else line(contender, `${ns.toFixed(0)} ns`, contender === 'urlconf' ? '' : `${(ns / ownTime).toFixed(2)}×`, note && `  ${note}`);
  }
}

function compareStartUp(source, size) {
  console.log('\nstart-up to first match, and heap');
  for (const prefixes of [PREFIXES / 10, PREFIXES]) {
    for (const [contender, runs] of inTurns(['urlconf', 'find-my-way'], { work: 'start-up', source, prefixes })) {
      const [ms, megabytes] = ['ms', 'megabytes'].map((key) => median(runs.map((run) => run[key])));
      line(`${contender}, ${size * prefixes} routes`, `${ms?.toFixed(0)} ms`, `${megabytes?.toFixed(1)} MB`);
    }
  }
}

async function compareLoad(source) {
  if (spawnSync('wrk', ['--version']).error) return console.log('\nrequests a second: skipped, since wrk is not installed');
  for (const framework of ['express', 'koa']) {
    console.log(`\nrequests a second on ${framework}, and the share of a bare handler's`);
    const results = await measureLoad(framework, source, rounds * 3);
    for (const { contender, rates } of results) {
      line(contender, median(rates).toFixed(0), median(rates.map((rate, round) => rate / results[0].rates[round])).toFixed(2));
    }
  }
}

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}. A ratio is a peer's time over urlconf's.`);
for (const source of positionals.length > 0 ? positionals : Object.keys(OWN_TABLES)) {
  const table = loadTable(source);
  const size = chainsOf(table.urlpatterns).length;
  const isSimple = simpleRoutes(table) !== undefined;
  const routers = isSimple ? Object.keys(matchers).filter((name) => name !== SCAN) : ['urlconf', SCAN];
  const works = {
    match: () => compareSpeed('match()', routers, { work: 'match', source }),
    miss: () => compareSpeed('match(), on a miss', routers, { work: 'miss', source }),
    ...(isSimple && {
      large: () => compareSpeed(`match(), under ${PREFIXES} prefixes`, routers, { work: 'match', source, prefixes: PREFIXES }),
      reverse: () => compareSpeed('reverse()', Object.keys(reversers), { work: 'reverse', source }),
      'start-up': () => compareStartUp(source, size),
      http: () => compareLoad(source),
    }),
  };
  console.log(`\n== ${source}: ${size} routes`);
  for (const [name, work] of Object.entries(works)) if (values.only?.split(',').includes(name) ?? true) await work();
}
