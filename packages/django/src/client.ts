import { request, type ClientRequest, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { Socket } from 'node:net';
import { agentFor, isReset, keepIfClean, poolFor, type Pool } from './connections';
import { isOver, onceOver } from './departure';
import type { Exchange } from './exchange';
import { GatewayError, type Origin } from './origin';

/** Node's own limit of 16 kB is less than a few cookies can fill. */
const LONGEST_HEADERS = 1024 * 1024;

export interface Message {
  readonly method: string;
  readonly path: string;
  readonly headers: OutgoingHttpHeaders;
  readonly body?: IncomingMessage | Buffer;
}

/** Sends requests to one Django site. */
export class Client {
  constructor(
    readonly origin: Origin,
    private readonly timeout: number,
  ) {}

  /** Django's response, or nothing if the exchange with the visitor ends first. That also ends this request. */
  send(
    message: Message,
    exchange: Exchange,
    pool: Pool = poolFor(message.method, message.body !== undefined),
  ): Promise<IncomingMessage | undefined> {
    const { address } = this.origin;
    const { method, path, headers, body } = message;
    return new Promise((resolve, reject) => {
      if (isOver(exchange)) return resolve(undefined);
      const agent = agentFor(address.protocol, pool);
      const outgoing = request({ ...address, agent, method, path, headers, maxHeaderSize: LONGEST_HEADERS });
      let response: IncomingMessage | undefined;
      let isAbandoned = false;

      keepIfClean(outgoing);
      onceOver(exchange, () => {
        isAbandoned = true;
        resolve(undefined);
        // What has arrived whole only needs reading for its connection to be kept.
        if (response?.complete && outgoing.writableEnded) return void response.resume();
        // The response goes first, or it would fail as if Django had broken it off.
        response?.destroy();
        outgoing.destroy();
      });
      const refuse = ({ statusCode, socket }: IncomingMessage): void => {
        reject(this.fault(502, `answered with ${statusCode}, which is no final status.`));
        socket.destroy();
      };
      outgoing.on('upgrade', refuse);
      outgoing.on('response', (answer) =>
        (answer.statusCode as number) < 200 ? refuse(answer) : resolve((response = answer)),
      );
      outgoing.on('error', (cause) => {
        if (response || isAbandoned) return;
        // Only a request that does no harm twice is ever on a reused connection.
        if (outgoing.reusedSocket && isReset(cause)) resolve(this.send(message, exchange, 'new'));
        else reject(cause instanceof GatewayError ? cause : this.fault(502, `did not answer: ${cause.message}`, cause));
      });
      outgoing.on('socket', (socket) => this.watchSilence(outgoing, socket, () => response));
      upload(body, outgoing);
    });
  }

  fault(status: 502 | 504, problem: string, cause?: unknown): GatewayError {
    return new GatewayError(status, `Django at ${this.origin.name} ${problem}`, cause ? { cause } : undefined);
  }

  /** A quiet connection is the visitor's doing while their body is awaited, or while they are not reading Django's. */
  private watchSilence(outgoing: ClientRequest, socket: Socket, answer: () => IncomingMessage | undefined): void {
    const progress = (): string => `${socket.bytesRead} ${socket.writableLength}`;
    let lastLook: NodeJS.Immediate | undefined;
    const onQuiet = (): void => {
      const response = answer();
      const awaitsBody = !outgoing.writableEnded && !outgoing.writableNeedDrain && !socket.connecting;
      if (awaitsBody || (response && !response.readableFlowing)) return void socket.setTimeout(this.timeout);
      // Timers run before sockets are read. If Node has been busy, or has only just resumed, Django's bytes are waiting.
      const before = progress();
      lastLook = setImmediate(() => {
        if (progress() !== before) socket.setTimeout(this.timeout);
        else (response ?? outgoing).destroy(this.fault(504, `was silent for ${this.timeout} ms.`));
      });
    };
    socket.setTimeout(this.timeout).on('timeout', onQuiet);
    outgoing.on('close', () => {
      socket.off('timeout', onQuiet);
      clearImmediate(lastLook);
    });
  }
}

function upload(body: Message['body'], outgoing: ClientRequest): void {
  if (body === undefined || Buffer.isBuffer(body)) {
    // Not end(body), with which Node would spoil a Latin-1 Content-Disposition.
    if (body) outgoing.write(body);
    return void outgoing.end();
  }
  body.pipe(outgoing);
  // Whatever Django has not taken of the body must still be read, or the visitor's connection would stall.
  outgoing.on('close', () => body.unpipe(outgoing).resume());
}
