import { useEffect, useState } from 'react';
import type { Iterate } from '../../solver/types';
import { setReplay } from '../../state/results';

/** A whole replay takes about this long, but no step is shown for longer or shorter than these. */
const [REPLAY_MS, SLOWEST_MS, FASTEST_MS] = [10_000, 500, 40];

export interface Replay {
  /** An index into the trace; null while the map shows the result. */
  at: number | null;
  playing: boolean;
  show: (at: number | null, playing?: boolean) => void;
}

/** Puts one of a cell's iterations on the map, until the trace is replaced or outdated, or the view closed. */
export function useReplay(cellId: string, trace: Iterate[], fresh: boolean): Replay {
  const [state, setState] = useState<{ trace: Iterate[]; at: number | null; playing: boolean } | null>(null);
  const { at, playing } = fresh && state?.trace === trace ? state : { at: null, playing: false };

  useEffect(() => {
    if (at === null) return undefined;
    setReplay({ cellId, pairs: trace[at].pairs });
    return () => setReplay(null);
  }, [cellId, trace, at]);

  useEffect(() => {
    if (!playing || at === null) return undefined;
    const next = at + 1 < trace.length ? at + 1 : null;
    const timer = setTimeout(
      () => setState({ trace, at: next, playing: next !== null }),
      Math.min(SLOWEST_MS, Math.max(FASTEST_MS, REPLAY_MS / trace.length)),
    );
    return () => clearTimeout(timer);
  }, [trace, at, playing]);

  return { at, playing, show: (next, play = false) => setState({ trace, at: next, playing: play }) };
}
