// Measures one contender, in a process of its own, and prints the result as JSON.
import { matchers, reversers } from './contenders.mjs';
import { callMaker, pathMaker } from './inputs.mjs';
import { loadTable } from './tables.mjs';

const { work, contender, source, prefixes } = JSON.parse(process.argv[2]);
const table = loadTable(source, prefixes);
const build = await (work === 'reverse' ? reversers : matchers)[contender]();
const nextInput = work === 'reverse' ? callMaker(table) : pathMaker(table, { miss: work === 'miss' });

const BATCH = 500;
const WARM_UP = { batches: 400, ms: 2000 };
const MEASURED = { batches: 300, ms: 700 };

/** The median batch, in nanoseconds a call. Making the inputs is not timed, and each is used once. */
function time(call, { batches, ms }) {
  const times = [];
  const results = new Array(BATCH);
  for (const end = performance.now() + ms; times.length < batches && performance.now() < end; ) {
    const inputs = Array.from({ length: BATCH }, nextInput);
    const start = performance.now();
    for (let index = 0; index < BATCH; index++) results[index] = call(inputs[index]);
    times.push(((performance.now() - start) * 1e6) / BATCH);
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}

function speed() {
  const call = build(table);
  // The same first inputs go to every contender, so that the run can tell whether they did the same work.
  const answers = Array.from({ length: BATCH }, () => call(nextInput()));
  const digest = answers.map((answer) => (typeof answer === 'object' ? Object.values(answer).join() : answer)).join('|');
  time(call, WARM_UP);
  return { ns: time(call, MEASURED), digest, hits: answers.filter(Boolean).length };
}

function startUp() {
  const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const path = nextInput();
  const before = heap();
  const start = performance.now();
  const call = build(table);
  call(path);
  const ms = performance.now() - start;
  const megabytes = (heap() - before) / 2 ** 20;
  return { ms, megabytes, hits: Number(Boolean(call(path))) };
}

process.stdout.write(JSON.stringify(work === 'start-up' ? startUp() : speed()), () => process.exit());
