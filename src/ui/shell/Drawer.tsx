import { ChevronDown, ChevronUp } from 'lucide-react';
import { useState, useSyncExternalStore, type ComponentType, type CSSProperties, type ReactElement } from 'react';
import { setDrawer, useView, type DrawerTab } from '../../state/view';
import { IconButton, Tabs } from '../controls';
import { Compare, Convergence, Experiments, WaterFilling } from '../insight/lazy';
import { Inspector } from '../inspector/Inspector';
import { AttenuationChart } from '../radio/lazy';
import { Rates } from '../rates/Rates';
import { Spectrum } from '../spectrum/Spectrum';
import { CellPicker } from './CellPicker';
import { Deferred } from './Deferred';
import { Grip } from './Grip';
import { useNarrow, usePanels } from './panels';
import './drawer.css';

type Tab = DrawerTab | 'inspector';

interface Page {
  id: Tab;
  label: string;
  View: ComponentType;
  /** The height that it opens at. */
  heightPx: number;
  /** It shows one cell. */
  ofCell?: true;
}

const PAGES: Page[] = [
  { id: 'inspector', label: 'Inspector', View: Inspector, heightPx: 300 },
  { id: 'spectrum', label: 'Spectrum', View: Spectrum, heightPx: 184, ofCell: true },
  { id: 'rates', label: 'Rates', View: Rates, heightPx: 184, ofCell: true },
  { id: 'water-filling', label: 'Water-filling', View: WaterFilling, heightPx: 240, ofCell: true },
  { id: 'convergence', label: 'Convergence', View: Convergence, heightPx: 260, ofCell: true },
  { id: 'compare', label: 'Compare', View: Compare, heightPx: 260 },
  { id: 'attenuation', label: 'Attenuation', View: AttenuationChart, heightPx: 240 },
  { id: 'experiments', label: 'Experiments', View: Experiments, heightPx: 400 },
];

const LEAST_PX = 140;
/** What the bars and a usable strip of map need. */
const RESERVED_PX = 320;

function watchHeight(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

function show(tab: Tab | null): void {
  usePanels.setState({ inspectorInDrawer: tab === 'inspector' });
  if (tab !== 'inspector') setDrawer(tab);
}

export function Drawer(): ReactElement {
  const narrow = useNarrow();
  const ownTab = useView((view) => view.drawer);
  const tab = usePanels(({ inspectorInDrawer }) => narrow && inspectorInDrawer) ? 'inspector' : ownTab;
  const [folded, setFolded] = useState<Tab>('spectrum');
  // Pages that open at one height stay at one height, so that going between them leaves the map alone.
  const [resized, setResized] = useState<Record<number, number>>({});
  const mostPx = Math.max(LEAST_PX, useSyncExternalStore(watchHeight, () => innerHeight) - RESERVED_PX);
  const pages = narrow ? PAGES : PAGES.slice(1);
  const page = pages.find(({ id }) => id === tab);
  const heightPx = page ? Math.min(mostPx, resized[page.heightPx] ?? page.heightPx) : 0;

  function toggle(): void {
    if (page) setFolded(page.id);
    show(page ? null : pages.some(({ id }) => id === folded) ? folded : 'spectrum');
  }

  return (
    <section className="drawer" aria-label="Analysis" style={{ '--drawer-height': `${heightPx}px` } as CSSProperties}>
      {page && (
        <Grip
          {...{ heightPx, mostPx }}
          leastPx={LEAST_PX}
          onResize={(px) => setResized({ ...resized, [page.heightPx]: px })}
        />
      )}
      <div className="drawer-head">
        <Tabs label="Views" tabs={pages} value={page?.id ?? null} onChange={show} panelId="drawer-page" />
        {page?.ofCell && <CellPicker />}
        <IconButton
          label={page ? 'Fold the drawer' : 'Unfold the drawer'}
          icon={page ? ChevronDown : ChevronUp}
          onClick={toggle}
        />
      </div>
      {page && (
        <div className="drawer-page" id="drawer-page" role="tabpanel" aria-label={page.label} key={page.id}>
          <h2 className="sr-only">{page.label}</h2>
          <Deferred part="This view">
            <page.View />
          </Deferred>
        </div>
      )}
    </section>
  );
}
