import { type Remote, wrap } from 'comlink';

/** A worker whose calls always settle: comlink's own wait for ever once the worker is gone. */
export interface Connection<Api> {
  readonly alive: boolean;
  call<T>(invoke: (api: Remote<Api>) => Promise<T>): Promise<T>;
  close(reason?: string): void;
}

export function connect<Api>(worker: Worker): Connection<Api> {
  const api = wrap<Api>(worker);
  const waiting = new Set<(error: Error) => void>();
  let failure: Error | null = null;

  function close(reason = 'the worker was stopped'): void {
    failure ??= new Error(reason);
    worker.terminate();
    for (const reject of waiting) reject(failure);
    waiting.clear();
  }

  worker.addEventListener('error', (event) => {
    // Callers hear of it through their calls; it is no fault of the page.
    event.preventDefault();
    close(event.message || 'the worker could not be loaded');
  });
  worker.addEventListener('messageerror', () => close('the worker sent an unreadable message'));

  return {
    get alive() {
      return failure === null;
    },
    close,
    call: (invoke) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure);
        waiting.add(reject);
        void invoke(api)
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
  };
}
