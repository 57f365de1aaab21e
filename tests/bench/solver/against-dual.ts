import { knownCases } from '../../solver/tables';
import { geometricMean, line, medianSolve, percent, warmUp } from './measure';

export async function run(): Promise<void> {
  console.log('Against the dual scheme, on the known tables');
  warmUp();
  const cases = knownCases().map(({ table }) => ({ table, dual: medianSolve(table, { scheme: 'dual' }, 3) }));
  line('dual: geometric mean time', `${geometricMean(cases.map(({ dual }) => dual.solveMs)).toFixed(2)} ms`);
  for (const effort of ['full', 'live'] as const) {
    const compared = cases.map(({ table, dual }) => {
      const ours = medianSolve(table, { effort });
      const moreMet = dual.unmet.length - ours.unmet.length;
      return { ratio: dual.solveMs / ours.solveMs, moreMet, lead: moreMet ? 0 : ours.objective / dual.objective - 1 };
    });
    const ratios = compared.map(({ ratio }) => ratio);
    const leads = compared.map(({ lead }) => lead);
    line(`${effort}: times faster, geometric mean (target 10)`, geometricMean(ratios).toFixed(1));
    line(`${effort}: times faster, least`, Math.min(...ratios).toPrecision(2));
    const [more, fewer] = [1, -1].map((sign) => compared.filter(({ moreMet }) => Math.sign(moreMet) === sign).length);
    line(`${effort}: tables with more users met, fewer`, `${more}, ${fewer}`);
    line(
      `${effort}: lead in objective, least and most`,
      `${percent(Math.min(...leads))}, ${percent(Math.max(...leads))}`,
    );
  }
}
