import { AS_CLIENT } from './cores.mjs';
import { pathMaker } from './inputs.mjs';
import { loadTable } from './tables.mjs';
import { loadInTurns, startServer } from './wrk.mjs';

const CONTENDERS = {
  'bare handler': 200,
  urlconf: 200,
  'urlconf, ambient': 200,
  'urlconf, 404': 404,
  'urlconf, slash redirect': 301,
  "the framework's router": 200,
};

export function measureLoad(framework, source, rounds) {
  const jobs = Object.entries(CONTENDERS).map(([contender, status]) => {
    const paths = Array.from({ length: 2000 }, pathMaker(loadTable(source), { miss: status === 404 }));
    return { framework, contender, source, status, requests: { paths } };
  });
  return loadInTurns((job) => startServer('server.mjs', job), jobs, rounds);
}

/** The path is the size of the answer. */
export const FORWARDED = {
  'a page of 2 kB': { paths: ['/2000'] },
  'a page of 200 kB': { paths: ['/200000'] },
  'a download of 2 MB': { paths: ['/2000000'] },
  'a form of 1 kB': { paths: ['/2000'], method: 'POST', body: 'x'.repeat(1000) },
  'an upload of 100 kB': { paths: ['/2000'], method: 'POST', body: 'x'.repeat(100_000) },
};

export async function measureForwarding(framework, requests, rounds) {
  const origin = await startServer('forwarder.mjs', { contender: 'origin' }, AS_CLIENT);
  const jobs = ['forwardTo', 'http-proxy-3'].map((contender) => ({
    framework,
    contender,
    origin: origin.url,
    requests,
  }));
  return loadInTurns((job) => startServer('forwarder.mjs', job), jobs, rounds).finally(origin.stop);
}
