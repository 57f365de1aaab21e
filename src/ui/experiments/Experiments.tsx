import { FolderOpen, Play, Square } from 'lucide-react';
import { useMemo, useRef, type ReactElement } from 'react';
import { studyFault } from '../../experiments/check';
import { DEFINITIONS } from '../../experiments/paper-study';
import { EXPERIMENTS, type Study } from '../../experiments/types';
import { useDocument } from '../../state/document';
import { chooseStudy, draftStudy, useDraft } from '../../state/experiment-draft';
import { cancelRun, startRun, useRuns, type StudyName } from '../../state/experiment-run';
import { Button, IconButton, Menu, Segmented, Warning } from '../controls';
import { useRestingScene } from '../insight/use-subject';
import { RunStatus } from './RunStatus';
import { openStudyFile, saveItems } from './study-files';
import { StudyPlot } from './StudyPlot';
import { StudySettings } from './StudySettings';
import './experiments.css';

const SHORT_NAMES = { subcarriers: 'Subcarriers', users: 'Users', bands: 'Bands', distance: 'Distance' };

const CHOICES: { value: StudyName; label: string; title: string }[] = [
  ...EXPERIMENTS.map((value) => ({
    value,
    label: SHORT_NAMES[value],
    title: `${DEFINITIONS[value].title}: the paper’s Fig. ${DEFINITIONS[value].figure}`,
  })),
  { value: 'scene', label: 'My scene', title: 'Sweep any number of the open scene' },
];

const sentence = (text: string): string => `${text[0].toUpperCase()}${text.slice(1).replace(/\.?$/, '.')}`;

/** Looking at one of the paper's experiments for the first time runs it, unless another is under way. */
function choose(name: StudyName): void {
  chooseStudy(name);
  const runs = useRuns.getState();
  if (name === 'scene' || runs[name] || Object.values(runs).some(({ status }) => status === 'running')) return;
  const study = draftStudy(useDraft.getState(), useDocument.getState().scene);
  if (!studyFault(study)) void startRun(study);
}

function sameStudy(a: Study, b: Study): boolean {
  const fields = new Map(Object.entries(b));
  // A scene is never changed in place, and may be too large to spell out.
  return Object.entries(a).every(
    ([key, value]) =>
      value === fields.get(key) || (key !== 'scene' && JSON.stringify(value) === JSON.stringify(fields.get(key))),
  );
}

/** The paper's four experiments, and sweeps of the open scene. A run goes on when this view is closed. */
export function Experiments(): ReactElement {
  const draft = useDraft();
  const scene = useRestingScene();
  const study = useMemo(() => draftStudy(draft, scene), [draft, scene]);
  const fault = useMemo(() => studyFault(study), [study]);
  const run = useRuns((runs) => runs[draft.chosen]);
  const running = useRuns((runs) => Object.values(runs).find(({ status }) => status === 'running'));
  const picker = useRef<HTMLInputElement>(null);
  const changed = run !== undefined && !sameStudy(run.study, study);
  const runningHere = running !== undefined && running === run;

  return (
    <div className="experiments">
      <div className="experiments-bar">
        <Segmented label="Experiment" value={draft.chosen} options={CHOICES} onChange={choose} />
        <Button variant="primary" icon={Play} disabled={fault !== null} onClick={() => void startRun(study)}>
          Run
        </Button>
        <Button icon={Square} disabled={!running} onClick={cancelRun}>
          Cancel
        </Button>
        <RunStatus run={running ?? run} elsewhere={running !== undefined && !runningHere} changed={changed} />
        <Menu label="Download" items={() => saveItems(fault ? null : study, run)} />
        <IconButton label="Open a study file" icon={FolderOpen} onClick={() => picker.current?.click()} />
        <input
          ref={picker}
          type="file"
          accept=".json,application/json"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) void openStudyFile(target.files[0]);
            target.value = '';
          }}
        />
      </div>
      <div className="experiments-plot">
        {fault && <Warning alert>{sentence(fault)}</Warning>}
        <StudyPlot study={run?.study ?? study} curves={run?.curves ?? null} />
      </div>
      <StudySettings study={study} />
    </div>
  );
}
