/** Text from a file, made safe for a terminal: one line, with no control codes. */
export function oneLine(text: string): string {
  return text.trim().replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
}

/** Reports bad input on one line, and makes the command exit 2 when it ends. */
export function complain(message: string): void {
  process.stderr.write(`triband: ${oneLine(message)}\n`);
  process.exitCode = 2;
}

/** Resolves once the text has been taken, so that a closed pipe stops the work that is still to come. */
export function print(text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(`${text}\n`, () => setImmediate(resolve)));
}

/** Rows in aligned columns; those listed in `numeric` align right. */
export function formatTable(rows: string[][], numeric: number[]): string {
  const cells = rows.map((row) => row.map(oneLine));
  const widths = cells[0].map((_, at) => cells.reduce((widest, row) => Math.max(widest, row[at].length), 0));
  const pad = (cell: string, at: number): string =>
    numeric.includes(at) ? cell.padStart(widths[at]) : cell.padEnd(widths[at]);
  return cells.map((row) => `  ${row.map(pad).join('  ')}`.trimEnd()).join('\n');
}
