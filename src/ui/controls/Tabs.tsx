import type { KeyboardEvent, ReactElement } from 'react';
import { rove } from './roving';

interface TabsProps<Id extends string> {
  label: string;
  tabs: readonly { id: Id; label: string }[];
  /** Null when the panel is folded away. */
  value: Id | null;
  onChange: (id: Id) => void;
  /** The id of the element with role `tabpanel`. */
  panelId?: string;
}

export function Tabs<Id extends string>({ label, tabs, value, onChange, panelId }: TabsProps<Id>): ReactElement {
  const stop = tabs.some((tab) => tab.id === value) ? value : tabs[0]?.id;

  function onKeyDown(event: KeyboardEvent<HTMLElement>, index: number): void {
    const next = rove(event.key, index, tabs.length, 'row');
    if (next === null) return;
    event.preventDefault();
    onChange(tabs[next].id);
    event.currentTarget.parentElement?.querySelectorAll('button')[next].focus();
  }

  return (
    <div className="tabs" role="tablist" aria-label={label}>
      {tabs.map((tab, index) => (
        <button
          key={tab.id}
          type="button"
          role="tab"
          aria-selected={tab.id === value}
          aria-controls={tab.id === value ? panelId : undefined}
          tabIndex={tab.id === stop ? 0 : -1}
          onClick={() => onChange(tab.id)}
          onKeyDown={(event) => onKeyDown(event, index)}
        >
          {tab.label}
        </button>
      ))}
    </div>
  );
}
