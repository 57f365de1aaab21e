import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';

/** A file of reference data. The data belongs to others and is kept outside the repository. */
export function dataPath(...parts: string[]): string {
  const folder = process.env.TRIBAND_DATA;
  if (!folder) throw new Error('Set TRIBAND_DATA to the folder that holds propagation/ and sites/.');
  return join(folder, ...parts);
}

export function readData(...parts: string[]): Uint8Array {
  return new Uint8Array(readFileSync(dataPath(...parts)));
}

/** The rows of a CSV file by column name, with numbers as numbers. */
export function readRows<Row = Record<string, number>>(...parts: string[]): Row[] {
  const text = readFileSync(dataPath(...parts), 'utf8');
  return Papa.parse<Row>(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}
