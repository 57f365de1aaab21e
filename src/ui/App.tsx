import type { ReactElement } from 'react';

export function App(): ReactElement {
  return (
    <main style={{ height: '100%' }}>
      <h1 className="sr-only">Triband</h1>
    </main>
  );
}
