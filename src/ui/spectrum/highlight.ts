import type { Pair } from '../../solver/types';
import type { Hover, LinkRef } from '../../state/view';

/** Whether one of the pair's hops runs along the link, and in its band if it names one. */
export function usesLink(pair: Pair, cellId: string | null, { from, to, band }: LinkRef & { band?: string }): boolean {
  const first = from === cellId && to === (pair.relay ?? pair.user) && (band ?? pair.hop1.band) === pair.hop1.band;
  return first || (from === pair.relay && to === pair.user && (band ?? pair.hop2?.band) === pair.hop2?.band);
}

interface Attention {
  hover: Hover | null;
  selection: string[];
  selectedLink: LinkRef | null;
}

/** Which pairs stand out: those under the pointer, or else those selected. Null when none does. */
export function highlighted(pairs: Pair[], cellId: string | null, attention: Attention): boolean[] | null {
  const { hover, selection, selectedLink } = attention;
  const selected = new Set<string | null>(selection);
  const tests: ((pair: Pair, index: number) => boolean)[] = [
    (_, index) => hover?.pair === index && (hover.cell ?? null) === cellId,
    (pair) => !!hover?.link && usesLink(pair, cellId, hover.link),
    (pair) => pair.user === hover?.user || pair.relay === hover?.user,
    (pair) => cellId !== null && selectedLink !== null && usesLink(pair, cellId, selectedLink),
    (pair) => cellId !== null && (selected.has(pair.user) || selected.has(pair.relay)),
  ];
  const test = tests.find((candidate) => pairs.some(candidate));
  return test ? pairs.map(test) : null;
}
