import type { ReactElement } from 'react';
import { showKeys } from '../commands/command';
import { SHORTCUTS } from '../commands/shortcuts';
import { Dialog } from '../controls';
import './help.css';

const ON_THE_MAP: [string, string][] = [
  ['Move a node, or pan', 'Drag'],
  ['Zoom', 'Wheel or pinch'],
  ['Zoom to a cell', 'Double click'],
  ['Add to the selection', 'Shift+click'],
  ['Select the next item', 'N'],
  ['Move the selection', 'Arrows'],
  ['Reshape an obstacle', 'Alt+arrows'],
  ['Place with the tool in hand', 'Enter'],
];

function Keys({ title, rows }: { title: string; rows: [string, string][] }): ReactElement {
  return (
    <div>
      <h3>{title}</h3>
      <dl>
        {rows.map(([action, keys]) => (
          <div key={action}>
            <dt>{action}</dt>
            <dd>
              <kbd>{keys}</kbd>
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

export function HelpDialog({ onClose }: { onClose: () => void }): ReactElement {
  return (
    <Dialog title="How Triband works" onClose={onClose} wide>
      <div className="help-intro">
        <p>
          <strong>Place and drag.</strong> Each base station makes a cell. For every cell the solver chooses bands,
          subcarriers, relays and powers, so that each user gets its minimum rate and the weighted sum of rates is as
          high as it can be.
        </p>
        <p>
          <strong>Read the map.</strong> A link’s colour and dash are its band, and its width is its rate. Select a user
          or a link to see its subcarriers. A user below its minimum is marked, with the reason.
        </p>
        <p>
          <strong>Trust the answer.</strong> The gap is how much better any allocation could possibly be. At 0.01% or
          less the answer is proved optimal. Rates are Shannon rates over a two-hop frame.
        </p>
      </div>
      <div className="help-keys">
        {Object.entries(SHORTCUTS).map(([title, commands]) => (
          <Keys key={title} title={title} rows={commands.map(({ label, keys }) => [label, showKeys(keys![0])])} />
        ))}
        <Keys title="On the map" rows={ON_THE_MAP} />
      </div>
      <p className="help">
        The model is that of Niknam, Nasir, Mehrpouyan and Natarajan, “A Multiband OFDMA Heterogeneous Network for
        Millimeter Wave 5G Wireless Applications”, IEEE Access 4, 2016. A setting marked “ours” is one that the paper
        leaves out. Everything runs in this page, and your work is saved in this browser as you go.
      </p>
    </Dialog>
  );
}
