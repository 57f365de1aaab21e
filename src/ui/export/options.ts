import { create } from 'zustand';

export interface FigureOptions {
  /** A PNG's pixels for each of the figure's. */
  scale: number;
  transparent: boolean;
  /** Whether to draw the selected node's beams. */
  beams: boolean;
}

export const useFigureOptions = create<FigureOptions>(() => ({ scale: 2, transparent: false, beams: false }));
