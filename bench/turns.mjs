import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { AS_CONTENDER } from './cores.mjs';

/** Starts a worker, and waits for its first report. One that cannot take the table gives `{ error }`. */
export async function startWorker(job, launcher = []) {
  const [execPath, ...execArgv] = [...launcher, process.execPath, ...process.execArgv, '--expose-gc'];
  if (job.work === 'growth') execArgv.push('--max-old-space-size=512');
  const child = fork(join(import.meta.dirname, 'worker.mjs'), [JSON.stringify(job)], {
    execPath,
    execArgv,
    silent: true,
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const ended = once(child, 'close').then(() => [{ error: /\w*Error.{0,80}/.exec(stderr)?.[0] ?? 'it stopped' }]);
  const reply = async () => (await Promise.race([once(child, 'message'), ended]))[0];
  const report = await reply();
  if (report.error && job.contender === 'urlconf') throw new Error(stderr);
  return { ...report, contender: job.contender, stop: () => child.kill(), takeTurn: () => (child.send('go'), reply()) };
}

/**
 * Times the contenders in short turns, one at a time. A shared machine's speed drifts within seconds, so a ratio
 * means something only between turns of the same round.
 */
export async function inTurns(contenders, job, rounds) {
  const workers = [];
  try {
    for (const contender of contenders)
      workers.push({ ...(await startWorker({ ...job, contender }, AS_CONTENDER)), times: [] });
    for (let round = 0; round < rounds; round++) {
      for (const { error, times, takeTurn } of workers) if (!error) times.push(await takeTurn());
    }
    return workers;
  } finally {
    for (const { stop } of workers) stop();
  }
}
