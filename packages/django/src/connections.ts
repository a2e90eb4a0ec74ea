// Django may close a kept connection just as a request goes out on it, and nothing then tells whether it saw the
// request. One that is safe to repeat is sent again on a new connection. Any other must never meet that case, so it
// shares only connections that were in use a moment ago, which no server's idle timer has reached.
import http from 'node:http';
import https from 'node:https';
import type { Duplex } from 'node:stream';
import { remember } from '@urlconf/core/internal';

const IDLE_LIMITS = { repeatable: 30_000, unrepeatable: 100 };

export type Pool = keyof typeof IDLE_LIMITS | 'new';

const agents = new Map<string, http.Agent>();

export const agentFor = (protocol: string, pool: Pool): http.Agent =>
  remember(agents, protocol + pool, () => createAgent(protocol, pool));

function createAgent(protocol: string, pool: Pool): http.Agent {
  const options = pool === 'new' ? {} : { keepAlive: true, timeout: IDLE_LIMITS[pool] };
  const agent = new (protocol === 'https:' ? https : http).Agent(options) as http.Agent & Connector;
  const connect = agent.createConnection.bind(agent);
  const createConnection: Connector['createConnection'] = (...args) => readingOnAfterReset(connect(...args));
  return Object.assign(agent, { createConnection });
}

interface Connector {
  createConnection(...args: unknown[]): Duplex;
}

export const isReset = (error: NodeJS.ErrnoException | null | undefined): boolean =>
  error?.code === 'EPIPE' || error?.code === 'ECONNRESET';

/**
 * Django refuses a POST without reading its body, and closes. The next write then fails, and Node would destroy the
 * socket with the refusal unread. If there is no answer to read, reading fails too.
 */
function readingOnAfterReset(socket: Duplex): Duplex {
  type Done = (error?: Error | null) => void;
  const forgiving =
    (done: Done): Done =>
    (error) =>
      done(isReset(error) ? null : error);
  const [write, writeAll] = [socket._write.bind(socket), socket._writev?.bind(socket)];
  const overrides: Pick<Duplex, '_write' | '_writev'> = {
    _write: (chunk, encoding, done) => write(chunk, encoding, forgiving(done)),
    _writev: writeAll && ((chunks, done) => writeAll(chunks, forgiving(done))),
  };
  return Object.assign(socket, overrides);
}
