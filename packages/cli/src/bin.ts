#!/usr/bin/env node
// The user's modules run in a child process, whose standard output is this one's standard error. So whatever they
// print, and however they print it, stays out of the result, which comes back on a pipe of its own.
import { spawn } from 'node:child_process';
import type { Readable } from 'node:stream';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const args = [...process.execArgv, require.resolve('./main.js'), ...process.argv.slice(2)];
const child = spawn(process.execPath, args, {
  stdio: ['inherit', 2, 2, 'pipe'],
  env: { ...process.env, URLCONF_TTY: process.stdout.isTTY ? '1' : '' },
});
(child.stdio[3] as Readable).on('data', (chunk: Buffer) => process.stdout.write(chunk));
for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
child.on('close', (code) => (process.exitCode = code ?? 1));
