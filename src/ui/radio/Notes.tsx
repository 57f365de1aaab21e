import type { ReactElement } from 'react';

/** Where a result rests on a model outside its range. */
export function Notes({ notes }: { notes: string[] }): ReactElement {
  return (
    <>
      {[...new Set(notes)].map((note) => (
        <p key={note} role="note" className="help">
          <strong>Note.</strong> {note}
        </p>
      ))}
    </>
  );
}
