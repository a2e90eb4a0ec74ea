import { execFileSync, spawnSync } from 'node:child_process';

/** As in test/seed.ts. */
export const SEED = Number(process.env.SEED ?? 20051);

// The Python on the PATH may be another than the one that the system's Django was installed for.
export const PYTHON = (process.env.PYTHON ? [process.env.PYTHON] : ['python3', '/usr/bin/python3']).find(
  (python) => spawnSync(python, ['-c', 'import django, rest_framework, gunicorn, uvicorn']).status === 0,
);
if (!PYTHON)
  throw new Error(
    'These tests need a Python with Django, REST framework, gunicorn and uvicorn. Set PYTHON to its path.',
  );

/** Some cases need a newer Django than Debian's, or a package beside it. */
export const pythonHas = (module) =>
  spawnSync(PYTHON, ['-c', `import importlib.util; assert importlib.util.find_spec('${module}')`]).status === 0;

/** Runs a script of this folder, which reads JSON and prints JSON. */
export function askPython(script, question, options = {}) {
  const settings = { input: JSON.stringify(question), encoding: 'utf8', maxBuffer: 2 ** 28, ...options };
  return JSON.parse(execFileSync(PYTHON, ['-B', `${import.meta.dirname}/${script}`], settings));
}
