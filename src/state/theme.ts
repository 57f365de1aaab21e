import { attempt } from './storage';
import { useView } from './view';

const KEY = 'triband:theme';

/** Follows the system's theme until the user picks one, and then remembers that. */
export function startTheme(): void {
  const prefersDark = matchMedia('(prefers-color-scheme: dark)');
  const systemTheme = (): 'dark' | 'light' => (prefersDark.matches ? 'dark' : 'light');
  const follow = (): void => {
    const chosen = attempt(() => localStorage.getItem(KEY));
    useView.setState({ theme: chosen === 'dark' || chosen === 'light' ? chosen : systemTheme() });
  };
  follow();
  prefersDark.addEventListener('change', follow);
  useView.subscribe(({ theme }, before) => {
    if (theme === before.theme) return;
    attempt(() => (theme === systemTheme() ? localStorage.removeItem(KEY) : localStorage.setItem(KEY, theme)));
  });
}
