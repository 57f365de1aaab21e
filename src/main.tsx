import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import '@fontsource-variable/inter/wght.css';
import './ui/theme/tokens.css';
import './ui/theme/base.css';
import { startApp } from './state/start';
import { App } from './ui/App';
import { ErrorBoundary } from './ui/shell/ErrorBoundary';

startApp();
createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <ErrorBoundary part="Triband">
      <App />
    </ErrorBoundary>
  </StrictMode>,
);
