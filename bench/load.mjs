import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { AS_CLIENT, AS_CONTENDER } from './cores.mjs';
import { pathMaker } from './inputs.mjs';
import { loadTable } from './tables.mjs';

const CONTENDERS = {
  'bare handler': 200,
  urlconf: 200,
  'urlconf, ambient': 200,
  'urlconf, 404': 404,
  'urlconf, slash redirect': 301,
  "the framework's router": 200,
};

const wrkScript = (paths) => `
local paths, requests, at = { ${paths.map((path) => JSON.stringify(path)).join(',')} }, {}, 0
function init() for index, path in ipairs(paths) do requests[index] = wrk.format("GET", path) end end
function request() at = at % #requests + 1 return requests[at] end`;

async function wrk({ url, script }, seconds) {
  const [command, ...args] = [...AS_CLIENT, 'wrk', '-t1', '-c32', `-d${seconds}s`, '-s', script, url];
  const { stdout } = await promisify(execFile)(command, args);
  return Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)[1]);
}

/** Requests a second for each contender, one figure a round. The servers stay up, and are loaded in turns. */
export async function measureLoad(framework, source, rounds) {
  const folder = mkdtempSync(join(tmpdir(), 'urlconf-bench-'));
  const servers = [];
  try {
    for (const [contender, status] of Object.entries(CONTENDERS)) {
      const job = JSON.stringify({ framework, contender, source });
      const [command, ...args] = [...AS_CONTENDER, process.execPath, join(import.meta.dirname, 'server.mjs'), job];
      const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit'] });
      const server = { contender, child, script: join(folder, `${servers.length}.lua`), rates: [] };
      servers.push(server);
      const [port] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
      server.url = `http://127.0.0.1:${Number(port)}`;
      const paths = Array.from({ length: 2000 }, pathMaker(loadTable(source), { miss: status === 404 }));
      writeFileSync(server.script, wrkScript(paths));
      const answer = await fetch(server.url + paths[0], { redirect: 'manual' });
      if (answer.status !== status) throw new Error(`${contender} answered ${answer.status}, not ${status}`);
      await wrk(server, 2);
    }
    for (let round = 0; round < rounds; round++) {
      for (const server of servers) server.rates.push(await wrk(server, 1));
    }
    return servers.map(({ contender, rates }) => ({ contender, rates }));
  } finally {
    for (const { child } of servers) child.kill();
    rmSync(folder, { recursive: true });
  }
}
