import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

const app: ViteUserConfig = {
  // Relative addresses let the built app sit under any path.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  preview: { host: '127.0.0.1' },
  build: { outDir: 'dist/app', license: { fileName: 'licences.md' } },
};

/** Everything is bundled in, so that installing the package pulls nothing else. */
const forNode = (outDir: string, input: Record<string, string>): ViteUserConfig => ({
  publicDir: false,
  ssr: { noExternal: true },
  build: { ssr: true, target: 'node20', outDir, license: { fileName: 'licences.md' }, rolldownOptions: { input } },
});

export default defineConfig(({ mode }) => {
  if (mode === 'cli') return forNode('dist/cli', { triband: 'src/cli/main.ts' });
  if (mode === 'lib') return forNode('dist/lib', { index: 'src/index.ts' });
  const include = mode === 'conformance' ? ['tests/conformance/**/*.check.ts'] : ['tests/**/*.test.{ts,tsx}'];
  return { ...app, test: { include, testTimeout: 120_000, hookTimeout: 120_000 } };
});
