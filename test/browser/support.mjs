import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after } from 'node:test';
import { chromium } from 'playwright-core';

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser'].map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));
  if (!found) throw new Error('These tests need Chromium: install it, or set CHROMIUM to its path.');
  return found;
}

const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
after(() => browser.close());

/** A page whose script errors are collected in `page.errors`. */
export async function openPage(context, options) {
  const page = Object.assign(await browser.newPage(options), { errors: [] });
  page.on('pageerror', (error) => page.errors.push(error));
  context.after(() => page.close());
  return page;
}

/** Starts a built example on a free port, and returns the address that it prints. */
export async function startExample(context, name, ...args) {
  const main = join(import.meta.dirname, '../../examples', name, 'dist/main.js');
  const child = spawn(process.execPath, [main, ...args], { env: { ...process.env, PORT: '0' } });
  context.after(() => child.kill());
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const [printed] = await Promise.race([once(child.stdout, 'data'), once(child, 'close')]);
  const [address] = /http:\S+/.exec(printed) ?? [];
  if (!address) throw new Error(`The example '${name}' did not start:\n${stderr}`);
  return address;
}

/** With SCREENSHOTS set to a folder, the page is saved there. docs/debug-404.png is one of these pictures. */
export async function photograph(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}
