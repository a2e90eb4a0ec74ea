// A process tends to stay on its core, and a shared machine's cores can differ in speed by half. So the contenders all
// run on the same one. These are the words to put before a command, and are empty where there is no taskset.
import { spawnSync } from 'node:child_process';

const { stdout } = spawnSync('taskset', ['-cp', String(process.pid)], { encoding: 'utf8' });
const cores = stdout?.split(':').at(-1).match(/\d+/g);
const on = (index) => (cores ? ['taskset', '-c', cores.at(index)] : []);

export const AS_CONTENDER = on(-1);
export const AS_CLIENT = on(0);
