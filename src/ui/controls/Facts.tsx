import type { ReactElement, ReactNode } from 'react';

/** Names on the left, values on the right. A row that is `false` or null is left out. */
export function Facts({ rows }: { rows: ([string, ReactNode] | false | null)[] }): ReactElement {
  return (
    <dl className="facts">
      {rows.map(
        (row) =>
          row && (
            <div key={row[0]}>
              <dt>{row[0]}</dt>
              <dd>{row[1]}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
