import { Check, ChevronDown } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { Button, IconButton, type Icon } from './Button';
import { rove } from './roving';
import { useOutsidePress } from './use-outside-press';

export interface MenuItem {
  id: string;
  label: string;
  /** A second, quieter line. */
  detail?: string;
  icon?: Icon;
  shortcut?: string;
  disabled?: boolean;
  /** Set it, true or false, on items that are one choice among several. */
  checked?: boolean;
  /** Draws a rule above the item. */
  separated?: boolean;
  run: () => void;
}

interface MenuProps {
  label: string;
  /** A function is called only while the menu is open. */
  items: MenuItem[] | (() => MenuItem[]);
  icon?: Icon;
  iconOnly?: boolean;
  className?: string;
}

const MARGIN_PX = 8;

/** Puts the list below its button, or above where there is more room, and always inside the window. */
function place(list: HTMLElement, button: HTMLElement): void {
  const anchor = button.getBoundingClientRect();
  const below = innerHeight - anchor.bottom - 2 * MARGIN_PX;
  const above = anchor.top - 2 * MARGIN_PX;
  const opensUp = list.offsetHeight > below && above > below;
  list.style.maxHeight = `${opensUp ? above : below}px`;
  list.style.top = `${opensUp ? anchor.top - list.offsetHeight - 4 : anchor.bottom + 4}px`;
  list.style.left = `${Math.max(MARGIN_PX, Math.min(anchor.left, innerWidth - list.offsetWidth - MARGIN_PX))}px`;
}

const enabledItems = (list: HTMLElement | null): HTMLElement[] => [
  ...(list?.querySelectorAll<HTMLElement>('button:not(:disabled)') ?? []),
];

export function Menu({ label, items, icon, iconOnly, className = '' }: MenuProps): ReactElement {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  useOutsidePress(root, open, () => setOpen(false));
  useLayoutEffect(() => {
    if (!open || !list.current || !button.current) return;
    place(list.current, button.current);
    enabledItems(list.current)[0]?.focus();
  }, [open]);

  function close(): void {
    setOpen(false);
    button.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    // No shortcut acts behind an open menu.
    event.stopPropagation();
    if (event.key === 'Escape' || event.key === 'Tab') return close();
    const choices = enabledItems(list.current);
    const next = rove(event.key, choices.indexOf(event.target as HTMLElement), choices.length, 'column');
    if (next === null) return;
    event.preventDefault();
    choices[next]?.focus();
  }

  const trigger = {
    ref: button,
    'aria-haspopup': 'menu',
    'aria-expanded': open,
    onClick: () => setOpen(!open),
  } as const;
  return (
    <div className={`menu ${className}`} ref={root}>
      {iconOnly ? (
        <IconButton label={label} icon={icon ?? ChevronDown} {...trigger} />
      ) : (
        <Button variant="ghost" icon={icon} {...trigger}>
          {label}
          <ChevronDown aria-hidden className="menu-chevron" />
        </Button>
      )}
      {open && (
        <div className="menu-list" role="menu" aria-label={label} ref={list} onKeyDown={onKeyDown}>
          {(typeof items === 'function' ? items() : items).map((item) => (
            <Item key={item.id} item={item} close={close} />
          ))}
        </div>
      )}
    </div>
  );
}

function Item({ item, close }: { item: MenuItem; close: () => void }): ReactElement {
  const Glyph = item.checked ? Check : item.icon;
  return (
    <>
      {item.separated && <hr />}
      <button
        type="button"
        role={item.checked === undefined ? 'menuitem' : 'menuitemradio'}
        aria-checked={item.checked}
        disabled={item.disabled}
        onClick={() => {
          close();
          item.run();
        }}
      >
        <span className="menu-glyph">{Glyph && <Glyph aria-hidden />}</span>
        <span className="menu-text">
          {item.label}
          {item.detail && <span className="help">{item.detail}</span>}
        </span>
        {item.shortcut && <kbd aria-hidden>{item.shortcut}</kbd>}
      </button>
    </>
  );
}
