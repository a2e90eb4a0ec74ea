// Runs the built command many times in one thread, each time with a new copy of the packages and of the project.
// It is the real main.js, but for one thing: each module is loaded by require(), since one that import() has loaded
// cannot be forgotten.
const fs = require('node:fs');
const Module = require('node:module');
const path = require('node:path');
const { setImmediate } = require('node:timers/promises');
const { fileURLToPath } = require('node:url');
const { compileFunction } = require('node:vm');
const { workerData } = require('node:worker_threads');

const PACKAGES = path.join(__dirname, '../../packages');
const MAIN = path.join(PACKAGES, 'cli/dist/main.js');

/** What import() gives for a CommonJS module. */
const importingBy = (load) => async (name) => {
  const exported = load(name.startsWith('file:') ? fileURLToPath(name) : name);
  return { ...exported, default: exported };
};

const compiled = new Map();

/** Each of our files is compiled only once, however often it runs. */
function loadBuilt(module, file) {
  if (!compiled.has(file)) {
    const text = fs.readFileSync(file, 'utf8').replace(/(?<==> |await )import\(/g, 'importing(');
    const parameters = ['exports', 'require', 'module', '__filename', '__dirname', 'importing'];
    compiled.set(file, [compileFunction(text, parameters, { filename: file }), Module.createRequire(file)]);
  }
  const [body, load] = compiled.get(file);
  body(module.exports, load, module, file, path.dirname(file), importingBy(load));
}

const loadPlainly = Module._extensions['.js'];
Module.createRequire(MAIN)('tsx/cjs/api').register();
const loadWithTsx = Module._extensions['.js'];
Module._extensions['.js'] = (module, file) => {
  if (file.includes('node_modules')) return loadPlainly(module, file);
  return file.startsWith(PACKAGES) ? loadBuilt(module, file) : loadWithTsx(module, file);
};

/** The command watches the frameworks as they load, so those are loaded again too. Other libraries stay. */
const STAYS = /[\\/]node_modules[\\/](?!\.pnpm|(?:@koa[\\/])?(?:express|router|koa[\w-]*)[\\/])/;

function forgetModules() {
  for (const [file, loaded] of Object.entries(require.cache)) {
    if (loaded.parent) loaded.parent.children = [];
    if (!STAYS.test(file)) delete require.cache[file];
  }
}

// As bin.js joins them: descriptor 3 is the result, and all else is standard error.
let printed;
const { writeFileSync } = fs;
fs.writeFileSync = (file, text, ...rest) => {
  if (typeof file !== 'number') return writeFileSync(file, text, ...rest);
  printed[file === 3 ? 'stdout' : 'stderr'] += text;
};
process.stdout.write = process.stderr.write = (text, done) => {
  printed.stderr += text;
  done?.();
  return true;
};

const EXITED = Symbol('process.exit() does not return');

function run({ cwd, args, env }) {
  forgetModules();
  printed = { stdout: '', stderr: '' };
  Object.assign(process, { env, argv: [process.execPath, MAIN, ...args], cwd: () => cwd });
  require(path.join(MAIN, '../loading/importers.js')).importWithTsx = importingBy(require);
  return new Promise((resolve) => {
    process.exit = (status) => {
      resolve({ status, ...printed });
      throw EXITED;
    };
    require(MAIN);
    process.removeListener('exit', process.listeners('exit').at(-1));
  });
}

const { port, answered } = workerData;

function answer(message) {
  port.postMessage(message);
  Atomics.store(answered, 0, 1);
  Atomics.notify(answered, 0);
}

for (const event of ['uncaughtException', 'unhandledRejection'])
  process.on(event, (error) => error !== EXITED && answer({ error }));

port.on('message', async (request) => {
  const result = await run(request);
  // What follows a process.exit() must not be printed into the next run.
  await setImmediate();
  answer({ result });
});
