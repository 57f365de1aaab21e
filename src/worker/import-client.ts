import { connect, type Connection } from './connection';
import type { Importer } from './importer';

/** A worker for one import. Closing it cancels the reading and frees the files. */
export function spawnImporter(): Connection<Importer> {
  return connect(new Worker(new URL('./importer.worker.ts', import.meta.url), { type: 'module', name: 'importer' }));
}
