import { TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';

/** The app's one warning treatment. With `alert`, screen readers announce it as it appears. */
export function Warning({ children, alert }: { children: ReactNode; alert?: boolean }): ReactElement {
  return (
    <p className="warning" role={alert ? 'alert' : undefined}>
      <TriangleAlert aria-hidden />
      <span>{children}</span>
    </p>
  );
}
