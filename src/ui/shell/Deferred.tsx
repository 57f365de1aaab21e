import { Suspense, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary } from './ErrorBoundary';

/** Holds a part whose code is fetched when it is first shown. */
export function Deferred({ part, children }: { part: string; children: ReactNode }): ReactElement {
  return (
    <ErrorBoundary part={part}>
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  );
}
