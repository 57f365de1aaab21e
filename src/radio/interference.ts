import { nodesById } from '../scene/cells';
import { nearestFew } from '../scene/nearest';
import { BAND_IDS, type BandId, type Scene, type SceneNode } from '../scene/types';
import { fromDb } from '../scene/units';
import type { CellResult, Hop, Pair } from '../solver/types';
import { directionOf, misaimLossDb, type Direction } from './antenna';
import { bandPlans } from './band-plan';
import { airLossDb, gainFromDb, steeredGainDb } from './budget-channel';
import { bandKey, fadingGain, linkKey, scatteredShare } from './draws';
import { drawnPath, type Path } from './path';
import { transmissionsOf } from './transmissions';

/** A receiver hears this many of the nearest macros, as many small stations and as many relays. It bounds a city's work. */
const NEAREST_SOURCES = 16;

interface Source extends Pick<SceneNode, 'x' | 'y'> {
  node: SceneNode;
  cellId: string;
  /** What it sends on each frequency, by `slotOf`. */
  sends: Map<number, { power: number; aim: Direction }>;
}

/** The way from one node to another. */
interface Coupling {
  path: Path;
  key: number;
  outward: Direction;
  inward: Direction;
  steeredDb: Partial<Record<BandId, number>>;
}

export interface PairInterference {
  /** The pair's equivalent SINR, linear and net of the SNR gap like its planned SNR. */
  sinr: number;
  rate: number;
  /** The node that puts the most interference on the pair, and how much over the noise. */
  worst: { id: string; inr: number } | null;
}

const slotOf = ({ band, subcarrier }: Hop): number => subcarrier * BAND_IDS.length + BAND_IDS.indexOf(band as BandId);

function sourcesOf(nodes: ReadonlyMap<string, SceneNode>, results: readonly CellResult[]): Source[] {
  const sources = new Map<string, Source>();
  for (const result of results) {
    for (const sent of transmissionsOf(result)) {
      const [node, target] = [nodes.get(sent.from), nodes.get(sent.to)];
      if (!node || !target) continue;
      if (!sources.has(node.id))
        sources.set(node.id, { x: node.x, y: node.y, node, cellId: result.id, sends: new Map() });
      sources.get(node.id)!.sends.set(slotOf(sent), { power: sent.power, aim: directionOf(node, target) });
    }
  }
  return [...sources.values()];
}

/** Hears every cell's transmissions at once. All cells share the frame, so only the same hop and frequency collide. */
export class Airwaves {
  private readonly nodes: ReadonlyMap<string, SceneNode>;
  private readonly finders: Record<1 | 2, ((at: SceneNode, accept: (source: Source) => boolean) => Source[])[]>;
  private readonly heard = { 1: new Map<SceneNode, Source[]>(), 2: new Map<SceneNode, Source[]>() };
  private readonly couplings = new Map<SceneNode, Map<SceneNode, Coupling>>();

  constructor(
    private readonly scene: Scene,
    results: readonly CellResult[],
  ) {
    this.nodes = nodesById(scene);
    const sources = sourcesOf(this.nodes, results);
    const finder = (kind: SceneNode['kind']) =>
      nearestFew(
        sources.filter(({ node }) => node.kind === kind),
        NEAREST_SOURCES,
      );
    this.finders = { 1: [finder('macro'), finder('small')], 2: [finder('relay')] };
  }

  /** A pair that the scene no longer has room for, as when results lag an edit, keeps its planned figures. */
  assessPair(cellId: string, pair: Pair): PairInterference {
    const snr = (pair.gain * (pair.bsPower + pair.relayPower)) / pair.width;
    const report: PairInterference = { sinr: snr, rate: pair.rate, worst: null };
    const [bs, user] = [this.nodes.get(cellId), this.nodes.get(pair.user)];
    const relay = pair.relay === null ? undefined : this.nodes.get(pair.relay);
    const { subcarriers, snrGapDb } = this.scene.budget;
    if (!bs || !user || Math.max(pair.hop1.subcarrier, pair.hop2?.subcarrier ?? 0) >= subcarriers) return report;

    const atUser = 1 + this.inr(cellId, 1, bs, user, pair.hop1, report);
    if (relay && pair.hop2) {
      // The solver splits the power so that the relay's SNR equals the user's over both hops together.
      const overheard = Math.min(snr, (this.gain(bs, user, pair.hop1) * fromDb(-snrGapDb) * pair.bsPower) / pair.width);
      const decoded = snr / (1 + this.inr(cellId, 1, bs, relay, pair.hop1, report));
      const combined =
        overheard / atUser + (snr - overheard) / (1 + this.inr(cellId, 2, relay, user, pair.hop2, report));
      report.sinr = Math.min(decoded, combined);
    } else {
      report.sinr = snr / atUser;
    }
    if (report.worst) report.rate = Math.min(pair.rate, (pair.width / 2) * Math.log2(1 + report.sinr));
    return report;
  }

  private coupling(from: SceneNode, to: SceneNode): Coupling {
    let known = this.couplings.get(to);
    if (!known) this.couplings.set(to, (known = new Map()));
    let coupling = known.get(from);
    if (!coupling) {
      const outward = directionOf(from, to);
      const inward = { azimuthDeg: outward.azimuthDeg + 180, elevationDeg: -outward.elevationDeg };
      const key = linkKey(this.scene.seed, from.id, to.id);
      known.set(from, (coupling = { path: drawnPath(this.scene, from, to), key, outward, inward, steeredDb: {} }));
    }
    return coupling;
  }

  /** Over the noise density, with the beams `misaimDb` off target. */
  private gain(from: SceneNode, to: SceneNode, { band, subcarrier }: Hop, misaimDb = 0): number {
    const plan = bandPlans(this.scene.budget)[band as BandId];
    const { path, key, steeredDb } = this.coupling(from, to);
    const onTargetDb = (steeredDb[plan.id] ??= steeredGainDb(path, plan, from.kind, to.kind));
    const fading = fadingGain(bandKey(key, plan.id), subcarrier, scatteredShare(this.scene.budget));
    return gainFromDb(onTargetDb - misaimDb - airLossDb(path, plan.subcarriers[subcarrier])) * fading;
  }

  /** Interference over noise at a receiver whose beam is on its own sender. */
  private inr(
    cellId: string,
    hop: 1 | 2,
    sender: SceneNode,
    receiver: SceneNode,
    on: Hop,
    report: PairInterference,
  ): number {
    let sources = this.heard[hop].get(receiver);
    if (!sources) {
      sources = this.finders[hop].flatMap((find) => find(receiver, (source) => source.cellId !== cellId));
      this.heard[hop].set(receiver, sources);
    }
    const { patterns, widthHz } = bandPlans(this.scene.budget)[on.band as BandId];
    const listening = directionOf(receiver, sender);
    const slot = slotOf(on);
    let total = 0;
    for (const { node, sends } of sources) {
      const sent = sends.get(slot);
      if (!sent) continue;
      const { outward, inward } = this.coupling(node, receiver);
      const misaimDb =
        misaimLossDb(patterns[node.kind], sent.aim, outward) + misaimLossDb(patterns[receiver.kind], listening, inward);
      const inr = (this.gain(node, receiver, on, misaimDb) * sent.power) / widthHz;
      total += inr;
      if (inr > (report.worst?.inr ?? 0)) report.worst = { id: node.id, inr };
    }
    return total;
  }
}
