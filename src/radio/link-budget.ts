import { partition } from '../scene/cells';
import { distanceM } from '../scene/nearest';
import type { BandId, Scene, SceneNode } from '../scene/types';
import { formatDistance, formatNumber, toDb, wattsToDbm } from '../scene/units';
import { bandPlans } from './band-plan';
import { bandKey, fadingGain, linkKey, scatteredShare } from './draws';
import { paperGainDb, paperShadowingDb, paperSpectrum, REFERENCE_M } from './paper-channel';
import { carrierLosses, drawnPath, type Path } from './path';
import { rangeNotes, SCENARIOS } from './standards/path-loss';

export interface BudgetLine {
  label: string;
  detail?: string;
  /** A step carries its sign, so a loss is negative; a total is the sum of the steps above it. */
  role: 'step' | 'total';
  db: number;
  unit: 'dB' | 'dBm' | 'dBi';
}

export interface LinkBudget {
  lines: BudgetLine[];
  /** Where the link lies outside its model's range. */
  notes: string[];
}

/** One subcarrier of one hop. `power` is in the solver's units. */
export interface BudgetQuery {
  from: SceneNode;
  to: SceneNode;
  band: BandId;
  subcarrier: number;
  power: number;
}

class Ledger {
  readonly lines: BudgetLine[] = [];
  private sumDb = 0;

  add(label: string, db: number, detail?: string, unit: BudgetLine['unit'] = 'dB'): void {
    this.sumDb += db;
    this.lines.push({ label, detail, role: 'step', db, unit });
  }

  /** A loss that does not arise gets no line. */
  lose(label: string, lossDb: number, detail?: string): void {
    if (lossDb !== 0) this.add(label, -lossDb, detail);
  }

  total(label: string, unit: BudgetLine['unit']): void {
    this.lines.push({ label, role: 'total', db: this.sumDb, unit });
  }
}

export function subcarrierGhz(scene: Scene, band: BandId, subcarrier: number): number {
  if (scene.profile === 'paper') return paperSpectrum(scene.paper)[band].ghz[subcarrier];
  return bandPlans(scene.budget)[band].subcarriers[subcarrier].ghz;
}

function paperBudget(scene: Scene, { from, to, band, subcarrier, power }: BudgetQuery): LinkBudget {
  const { paper } = scene;
  const cell = partition(scene).cellOf.get(from.id)?.bs.kind ?? 'macro';
  const key = bandKey(linkKey(scene.seed, from.id, to.id), band);
  const lengthM = distanceM(from, to);
  const { betaIndoor, betaOutdoor, gamma } = paper.bands[band];
  const ledger = new Ledger();
  ledger.add('Transmit power', toDb(power));
  ledger.add('Reference SNR S0', paper.s0Db, `at ${REFERENCE_M[cell]} m`);
  const beta = cell === 'small' ? betaIndoor : betaOutdoor;
  ledger.add(
    'Distance',
    paperGainDb(paper, band, cell, lengthM) - paper.s0Db,
    `${formatDistance(lengthM)}, β = ${beta}`,
  );
  ledger.add('Frequency', toDb(paperSpectrum(paper)[band].tilt[subcarrier]), `γ = ${gamma}`);
  ledger.lose('Shadowing', paperShadowingDb(paper.bands[band], cell, key));
  ledger.lose('Fading', -toDb(fadingGain(key, subcarrier, scatteredShare(paper))));
  ledger.total('SNR', 'dB');
  return { lines: ledger.lines, notes: [] };
}

function named(obstacles: { name: string }[]): string {
  const names = [...new Set(obstacles)].map(({ name }) => name);
  return names.length > 2 ? `${names[0]} and ${names.length - 1} more` : names.join(', ');
}

function enterPathLosses(ledger: Ledger, path: Path, band: BandId, ghz: number): void {
  const { model, trace } = path;
  const losses = carrierLosses(path, band, ghz);
  const ends = [trace.exit, trace.entry].filter((passage) => passage !== null);
  const indoorM = ends.reduce((sum, { insideM }) => sum + insideM, 0);
  const condition = `${SCENARIOS[model.scenario].label} ${model.lineOfSight ? 'LOS' : 'NLOS'}`;
  ledger.lose('Path loss', losses.pathDb, `${condition}, ${formatDistance(model.distanceM)}`);
  ledger.lose('Shadowing', losses.shadowingDb);
  ledger.lose(
    'Building entry',
    losses.entryDb,
    `${named(ends.map(({ building }) => building))}, ${formatDistance(indoorM)} inside`,
  );
  ledger.lose('Through buildings', losses.buildingsDb, named(path.pierced.map(({ building }) => building)));
  ledger.lose('Walls', losses.wallsDb, named(trace.walls.map(({ wall }) => wall)));
  ledger.lose('People and vehicles', losses.blockersDb, `${trace.screens.length} near the path`);
}

function realBudget(scene: Scene, { from, to, band, subcarrier, power }: BudgetQuery): LinkBudget {
  const { budget } = scene;
  const { carrier, subcarriers, patterns, widthHz, noiseDbwPerHz } = bandPlans(budget)[band];
  const { gasDbPerKm, rainDbPerKm } = subcarriers[subcarrier];
  const path = drawnPath(scene, from, to);
  const key = bandKey(linkKey(scene.seed, from.id, to.id), band);
  const ledger = new Ledger();
  function addAntenna(label: string, { kind }: SceneNode): void {
    const { gainDbi, beam } = patterns[kind];
    ledger.add(label, gainDbi, beam ? `${Math.round(beam.widthDeg)}° beam` : 'all round', 'dBi');
  }
  ledger.add('Transmit power', wattsToDbm(power), undefined, 'dBm');
  addAntenna('Transmit antenna', from);
  ledger.total('EIRP', 'dBm');
  enterPathLosses(ledger, path, band, carrier.ghz);
  ledger.lose('Oxygen and vapour', (gasDbPerKm * path.slantM) / 1000, `${formatNumber(gasDbPerKm)} dB/km`);
  ledger.lose('Rain', (rainDbPerKm * path.outdoorM) / 1000, `${formatNumber(rainDbPerKm)} dB/km`);
  ledger.lose('Fading', -toDb(fadingGain(key, subcarrier, scatteredShare(budget))));
  addAntenna('Receive antenna', to);
  ledger.total('Received power', 'dBm');
  const noise = `${formatNumber(widthHz / 1e6)} MHz, NF ${budget.bands[band].noiseFigureDb} dB`;
  ledger.add('Less noise', -(noiseDbwPerHz + 30 + toDb(widthHz)), noise, 'dBm');
  ledger.total('SNR', 'dB');
  if (budget.snrGapDb > 0) {
    ledger.lose('SNR gap', budget.snrGapDb);
    ledger.total('SNR after the gap', 'dB');
  }
  return { lines: ledger.lines, notes: rangeNotes(path.model, carrier.ghz) };
}

/** From transmit power to the SNR that the solver sees, line by line. */
export function linkBudget(scene: Scene, query: BudgetQuery): LinkBudget {
  return (scene.profile === 'paper' ? paperBudget : realBudget)(scene, query);
}
