// Configures and compiles the engine's builds, each in its own folder under build/.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { root, run } from './shell.js';

// Debian's Emscripten is made for the system's Python, and finds its JavaScript through NODE_PATH.
const nodePath = [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter);
const python = existsSync('/usr/share/emscripten') && { EMSDK_PYTHON: '/usr/bin/python3' };
const env = { ...python, ...process.env, NODE_PATH: nodePath };

const configurations = {
  wasm: ['emcmake', 'cmake', '-DCMAKE_CXX_FLAGS=-DNDEBUG'],
  native: ['cmake', '-DCMAKE_CXX_FLAGS=-O1'],
  sanitized: ['cmake', '-DCMAKE_CXX_FLAGS=-Og -g1', '-DCONSBOX_SANITIZERS=address,undefined'],
};

/**
 * @param {keyof typeof configurations} name
 * @param {string[]} [targets]
 */
export function buildEngine(name, targets = []) {
  const folder = join('build', name);
  if (!existsSync(join(root, folder, 'build.ninja'))) {
    const [command, ...args] = configurations[name];
    run(command, [...args, '-S', '.', '-B', folder, '-G', 'Ninja'], { env });
  }
  run('ninja', ['-C', folder, '-j', String(availableParallelism()), ...targets], { env });
}
