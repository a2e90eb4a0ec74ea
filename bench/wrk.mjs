// Loads servers on loopback with wrk, in turns.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { AS_CLIENT, AS_CONTENDER } from './cores.mjs';

const wrkScript = ({ paths, method = 'GET', body = '' }) => `
local paths, requests, at = { ${paths.map((path) => JSON.stringify(path)).join(',')} }, {}, 0
local body = ${body ? JSON.stringify(body) : 'nil'}
function init() for index, path in ipairs(paths) do requests[index] = wrk.format("${method}", path, nil, body) end end
function request() at = at % #requests + 1 return requests[at] end`;

async function wrk({ url, script }, seconds) {
  const [command, ...args] = [...AS_CLIENT, 'wrk', '-t1', '-c32', `-d${seconds}s`, '-s', script, url];
  const { stdout } = await promisify(execFile)(command, args);
  return Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)[1]);
}

/** Runs a file of this folder, which prints its port. */
export async function startServer(file, job, launcher = AS_CONTENDER) {
  const [command, ...args] = [...launcher, process.execPath, join(import.meta.dirname, file), JSON.stringify(job)];
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const [port] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  return { url: `http://127.0.0.1:${Number(port)}`, stop: () => child.kill() };
}

/**
 * Requests a second for each job's contender, one figure a round. The servers stay up, and are loaded in turns.
 * `start` gives a job's server.
 */
export async function loadInTurns(start, jobs, rounds) {
  const folder = mkdtempSync(join(tmpdir(), 'urlconf-bench-'));
  const servers = [];
  try {
    for (const { requests, status = 200, ...job } of jobs) {
      const server = {
        ...job,
        ...(await start(job)),
        script: join(folder, `${servers.length}.lua`),
        rates: [],
      };
      servers.push(server);
      const { paths, method, body } = requests;
      writeFileSync(server.script, wrkScript(requests));
      const answer = await fetch(server.url + paths[0], { method, body, redirect: 'manual' });
      await answer.arrayBuffer();
      if (answer.status !== status) throw new Error(`${job.contender} answered ${answer.status}, not ${status}`);
      await wrk(server, 2);
    }
    for (let round = 0; round < rounds; round++) {
      for (const server of servers) server.rates.push(await wrk(server, 1));
    }
    return servers.map(({ contender, rates }) => ({ contender, rates }));
  } finally {
    for (const { stop } of servers) stop();
    rmSync(folder, { recursive: true });
  }
}
