import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const BIN = resolve('dist/cli/triband.js');

/** Runs the built command to its end. */
export const runTriband = (args: string[], options: { cwd?: string; input?: string } = {}) =>
  spawnSync(process.execPath, [BIN, ...args], { ...options, encoding: 'utf8' });
