import { analyse } from 'chardet';
import { decodeAs } from '../text';
import { knownHeadings } from './table';

const WESTERN = 'windows-1252';
const OTHERS = [
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'gb18030',
  'shift_jis',
  'big5',
  'euc-kr',
];

/** The likeliest code page of a file that is not Unicode. It is only likely, so the user must be told. */
export function guessCodePage(bytes: Uint8Array): string {
  const head = bytes.subarray(0, 2000);
  const pages = [WESTERN, ...OTHERS];
  const known = pages.map((page) => knownHeadings(decodeAs(head, page)));
  const best = known.indexOf(Math.max(...known));
  if (best > 0) return pages[best];

  // Accented Latin letters stand alone among ASCII; other scripts come in runs, which statistics can tell apart.
  const sample = bytes.subarray(0, 50_000);
  const high = sample.filter((byte) => byte > 127).length;
  const inRuns = sample.filter((byte, i) => byte > 127 && sample[i + 1] > 127).length;
  if (inRuns < high * 0.4) return WESTERN;
  const names = analyse(sample).map(({ name }) => name.toLowerCase());
  return names.find((name) => OTHERS.includes(name) || name === 'euc-jp' || name === 'koi8-r') ?? WESTERN;
}
