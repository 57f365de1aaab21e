/** Null where the browser blocks storage: even naming `localStorage` can throw. */
export function attempt<T>(invoke: () => T): T | null {
  try {
    return invoke();
  } catch {
    return null;
  }
}
