export type CsvValue = string | number | boolean | null | undefined;

/** Text that a spreadsheet would run as a formula, also after apostrophes that were put there to stop that. */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;

function writeCell(value: CsvValue): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : '';
  if (typeof value === 'boolean') return String(value);
  const text = FORMULA.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows as CSV. Text stays text in a spreadsheet, so pass numbers as numbers. */
export function writeCsv(rows: readonly (readonly CsvValue[])[]): string {
  return rows.map((row) => `${row.map(writeCell).join(',')}\n`).join('');
}

/** Takes off the apostrophe that `writeCsv` puts before a would-be formula. */
export function unguard(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/** With a byte-order mark, without which Excel misreads UTF-8. */
export function csvBlob(csv: string): Blob {
  return new Blob(['\ufeff', csv], { type: 'text/csv;charset=utf-8' });
}
