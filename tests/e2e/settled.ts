import type { Page } from '@playwright/test';

/** Waits until every cell shows its final answer for the scene as it stands. */
export async function settled(page: Page): Promise<void> {
  await page.waitForSelector('html[data-solver=settled]', { state: 'attached' });
}
