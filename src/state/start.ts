import { PRESETS } from '../scene/presets';
import { analystWorker, solverPool } from '../worker/spawn';
import { startAssessing } from './assessing';
import { startCoverage } from './coverage';
import { isSettled, useResults, whenSolved } from './results';
import { startSolving } from './solving';
import { attempt } from './storage';
import { startTheme } from './theme';
import { useView } from './view';
import { startVisit } from './visit';

/** The opening scene is drawn before the rest of the app is fetched. */
const OFFLINE_AFTER_MS = 200;

/** Opens the scene and sets the workers going. Call it once, before the first render. */
export function startApp(): void {
  const workers = solverPool();
  // Its script loads while the scene is being restored.
  workers[0].start();
  startTheme();
  startVisit(() => PRESETS[0].build());
  startSolving(workers);
  startAssessing(analystWorker());
  startCoverage(analystWorker());
  markProgress();
  useResults.subscribe(markProgress);
  void whenSolved().then(() => setTimeout(keepForOffline, OFFLINE_AFTER_MS));
}

/** Lets scripts that drive the page wait for the final allocation. */
function markProgress(): void {
  const state = isSettled(useResults.getState()) ? 'settled' : 'pending';
  const { dataset } = document.documentElement;
  if (dataset.solver !== state) dataset.solver = state;
}

function keepForOffline(): void {
  // A map embedded in someone's notes should not fetch the whole app.
  if (!import.meta.env.PROD || useView.getState().embed) return;
  // Where service workers are missing or forbidden, the app still works online.
  void attempt(() => navigator.serviceWorker.register('./sw.js').catch(() => undefined));
}
