import { PRESETS } from '../../scene/presets';
import { PROFILE_LABELS, SCHEME_LABELS } from '../../scene/units';
import { SCHEMES, type Scheme } from '../../solver/types';
import { useDocument } from '../../state/document';
import { autosaves, help, newScene, switchTheme } from '../commands/application';
import { asMenuItem } from '../commands/command';
import type { MenuItem } from '../controls';
import { DATA_EXPORTS, openFile, saveScene, shareLink } from '../files/commands';
import { changeSetting } from '../inspector/Setting';
import { openPreset } from '../radio/staging';

export function presetItems(): MenuItem[] {
  const { name: current } = useDocument.getState().scene;
  return PRESETS.map((preset) => ({
    id: preset.id,
    label: preset.name,
    detail: preset.lesson,
    checked: preset.name === current,
    run: () => openPreset(preset),
  }));
}

const SCHEME_DETAILS: Record<Scheme, string> = {
  optimal: 'Triband’s joint search, with a bound that proves it.',
  dual: 'The paper’s algorithm: subgradient steps, exact assignment.',
  greedy: 'The paper’s faster variant. It gives no bound.',
  'no-pairing': 'A relay forwards on the subcarrier that it heard.',
  'equal-power': 'Every slot gets the same power.',
  'lte-only': 'Every cell has LTE alone.',
  'e-only': 'Every cell has the E band alone.',
};

export function schemeItems(): MenuItem[] {
  const { scheme: current } = useDocument.getState().scene.solver;
  return SCHEMES.map((scheme) => ({
    id: scheme,
    label: SCHEME_LABELS[scheme],
    detail: SCHEME_DETAILS[scheme],
    checked: scheme === current,
    separated: scheme === 'dual' || scheme === 'no-pairing',
    run: () => changeSetting('solver.scheme', scheme),
  }));
}

export const fileItems = (): MenuItem[] => [
  ...[newScene, openFile, saveScene, autosaves, shareLink].map((command) => asMenuItem(command)),
  ...DATA_EXPORTS.map((command, i) => asMenuItem(command, i === 0)),
];

const profileItems = (): MenuItem[] =>
  Object.entries(PROFILE_LABELS).map(([profile, label], i) => ({
    id: profile,
    label: `${label} profile`,
    checked: profile === useDocument.getState().scene.profile,
    separated: i === 0,
    run: () => changeSetting('profile', profile),
  }));

/** On a phone, what the top bar has no room for. */
export const overflowItems = (): MenuItem[] => [
  ...fileItems(),
  ...profileItems(),
  asMenuItem(switchTheme, true),
  asMenuItem(help),
];
