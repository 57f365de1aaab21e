import { useSyncExternalStore, type ReactElement } from 'react';
import { useDocument } from '../../state/document';
import { useView } from '../../state/view';
import { IconButton } from '../controls';
import { usePanels } from '../shell/panels';
import { showKeys, type Command } from './command';

function subscribe(listener: () => void): () => void {
  const stops = [useDocument.subscribe(listener), useView.subscribe(listener), usePanels.subscribe(listener)];
  return () => stops.forEach((stop) => stop());
}

export function CommandButton({ command, captioned }: { command: Command; captioned?: boolean }): ReactElement {
  const { label, icon, keys, run } = command;
  const enabled = useSyncExternalStore(subscribe, () => command.enabled?.() ?? true);
  const pressed = useSyncExternalStore(subscribe, () => command.pressed?.());
  return (
    <IconButton
      {...{ label, icon, pressed }}
      title={keys ? `${label} (${showKeys(keys[0])})` : label}
      aria-keyshortcuts={keys?.[0].replace('Mod', 'Control')}
      disabled={!enabled}
      onClick={run}
    >
      {captioned && (command.caption ?? label)}
    </IconButton>
  );
}
