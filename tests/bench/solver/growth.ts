import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { sceneTable, type CellShape } from '../../solver/scene-tables';
import { line, percent } from './measure';

const TABLE_FILE = '.cache/growth-table.json';

/** A fresh process for each solve: the time includes compiling, and the peak memory includes Node's own. */
const SOLVE = `
  import { readFileSync } from 'node:fs';
  import { solveCell } from './dist/lib/index.js';
  const { solveMs, gap, unmet } = solveCell(JSON.parse(readFileSync('${TABLE_FILE}', 'utf8')), { targetGap: 0.01 });
  console.log(JSON.stringify({ solveMs, gap, unmet: unmet.length, megabytes: process.resourceUsage().maxRSS / 1024 }));`;

/** On Linux a child's peak memory starts at its parent's size, so a small process stands in between. */
const LAUNCH = `child_process.execFileSync(process.execPath, process.argv.slice(1), { stdio: 'inherit' })`;
const COMMAND = ['-e', LAUNCH, '--', '--input-type=module', '-e', SOLVE];

function measure(profile: CellShape['profile'], subcarriers: number, users: number, relays: number): void {
  const runs = [1, 2, 3].map((seed) => {
    const table = sceneTable(seed, { profile, kind: 'macro', bandUse: 'aggregate', subcarriers, users, relays });
    writeFileSync(TABLE_FILE, JSON.stringify(table));
    return JSON.parse(execFileSync(process.execPath, COMMAND, { encoding: 'utf8' }));
  });
  const worst = (key: string) => Math.max(...runs.map((each) => each[key] ?? Infinity));
  const [ms, megabytes] = [worst('solveMs'), worst('megabytes')].map((value) => value.toFixed(0).padStart(6));
  line(
    `${profile}: N = ${subcarriers}, K = ${users}, M = ${relays}`,
    `${ms} ms ${megabytes} MB  gap ${percent(worst('gap'))}, ${worst('unmet')} unmet`,
  );
}

export async function run(): Promise<void> {
  mkdirSync('.cache', { recursive: true });
  console.log('One aggregated macro cell to a gap of 1% (worst of three layouts; target for 64, 32, 8: 1 s, 300 MB)');
  for (const profile of ['paper', 'link-budget'] as const) measure(profile, 64, 32, 8);
  for (const subcarriers of [15, 30, 75, 150]) measure('paper', subcarriers, 10, 5);
  for (const users of [20, 50, 100]) measure('paper', 15, users, 5);
  for (const relays of [10, 25, 50]) measure('paper', 15, 10, relays);
  for (const profile of ['paper', 'link-budget'] as const) measure(profile, 128, 64, 16);
}
