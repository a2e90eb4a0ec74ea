// Runs the built command for a test, and gives its status and what it has printed. A process takes some 350 ms to start,
// and a run in the thread takes 15. With URLCONF_NO_THREAD=1, every run gets a process.
const { execFile, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const path = require('node:path');
const { MessageChannel, receiveMessageOnPort, Worker } = require('node:worker_threads');

const BIN = path.join(__dirname, '../../packages/cli/dist/bin.js');
const TIMEOUT = 55_000;

/** Node's arguments for the command. In so short a run, V8's optimizer takes a quarter of the time and repays none. */
const COMMAND = ['--no-opt', BIN];

const optionsFor = (cwd, env) => ({
  cwd,
  // For a few small files, the thread that esbuild would start costs more than it saves.
  env: { ...process.env, ESBUILD_WORKER_THREADS: '0', ...env },
  encoding: 'utf8',
  timeout: TIMEOUT,
  maxBuffer: Infinity,
});

/** For a test of how modules are loaded, or of what the process does. */
function runInProcess(cwd, args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...COMMAND, ...args], optionsFor(cwd, env));
  return { status, stdout, stderr };
}

/** The same, while this process goes on serving. */
const startInProcess = (cwd, args, env = {}) =>
  new Promise((resolve) =>
    execFile(process.execPath, [...COMMAND, ...args], optionsFor(cwd, env), (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    ),
  );

let thread;

function startThread() {
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const options = { workerData: { port: port2, answered }, transferList: [port2], execArgv: [] };
  const worker = new Worker(path.join(__dirname, 'thread.cjs'), options);
  worker.unref();
  return { worker, port: port1, answered };
}

async function stopThread() {
  const stopping = thread?.worker.terminate();
  thread = undefined;
  await stopping;
}

/** Gives what turns the thread's answer into a result. A thread has no directory of its own, so until then it has ours. */
function ask(cwd, args, env) {
  const before = process.cwd();
  thread ??= startThread();
  process.chdir(cwd);
  Atomics.store(thread.answered, 0, 0);
  thread.port.postMessage({ cwd: process.cwd(), args, env: { ...process.env, ...env } });
  return ({ result, error = 'it did not end' } = {}) => {
    process.chdir(before);
    if (result) return { ...result };
    void stopThread();
    throw new Error(`urlconf ${args.join(' ')} broke its thread: ${error.stack ?? error}`);
  };
}

/** For a test of what a command does with a table. */
function runInThread(cwd, args, env = {}) {
  if (process.env.URLCONF_NO_THREAD) return runInProcess(cwd, args, env);
  const finish = ask(cwd, args, env);
  Atomics.wait(thread.answered, 0, 0, TIMEOUT);
  return finish(receiveMessageOnPort(thread.port)?.message);
}

/** The same, while this thread goes on serving. */
async function startInThread(cwd, args, env = {}) {
  if (process.env.URLCONF_NO_THREAD) return startInProcess(cwd, args, env);
  const finish = ask(cwd, args, env);
  const [answer] = await once(thread.port, 'message');
  return finish(answer);
}

module.exports = { COMMAND, runInProcess, runInThread, startInProcess, startInThread, stopThread };
