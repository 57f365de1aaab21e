import { ChevronRight } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';

interface SectionProps {
  title: string;
  /** Shown before the title. */
  mark?: ReactNode;
  /** Shown at the far end of the heading, open or not. */
  aside?: ReactNode;
  defaultOpen?: boolean;
  children: ReactNode;
}

/** Sections come and go with the selection; one that was opened for one node stays open for the next. */
const remembered = new Map<string, boolean>();

/** A part that unfolds. Its children are not mounted while it is folded, so they cost nothing during a drag. */
export function Section({ title, mark, aside, defaultOpen = true, children }: SectionProps): ReactElement {
  const [open, setOpen] = useState(remembered.get(title) ?? defaultOpen);

  function toggle(): void {
    remembered.set(title, !open);
    setOpen(!open);
  }

  return (
    <div className="section">
      <div className="section-head">
        <h3>
          <button type="button" aria-expanded={open} onClick={toggle}>
            <ChevronRight aria-hidden />
            {mark}
            {title}
          </button>
        </h3>
        {aside}
      </div>
      {open && <div className="section-body">{children}</div>}
    </div>
  );
}
