import type { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { encodeShare } from '../../src/files/share';
import type { Scene } from '../../src/scene/types';
import type { Recording } from './probe';
import { settled } from './settled';

export const nodeOf = (page: Page, id: string) => page.locator(`[data-node-id="${id}"]`);

export async function openLink(page: Page, scene: Scene, base = './'): Promise<void> {
  await page.goto(base + encodeShare(scene));
  await page.waitForSelector('[data-node-id]', { state: 'attached' });
  await settled(page);
}

/** Where a node stands on the screen. */
export function positionOf(page: Page, id: string): Promise<{ x: number; y: number }> {
  return nodeOf(page, id).evaluate((node) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  });
}

export async function dragBy(page: Page, id: string, dx: number, dy: number, steps = 5): Promise<void> {
  const { x, y } = await positionOf(page, id);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps });
  await page.mouse.up();
}

export async function deleteNode(page: Page, id: string): Promise<void> {
  const { x, y } = await positionOf(page, id);
  await page.mouse.click(x, y);
  await page.keyboard.press('Delete');
  await nodeOf(page, id).waitFor({ state: 'detached' });
}

/** The allocation at rest, pair by pair, as the page exports it. */
export async function allocationOf(page: Page): Promise<string> {
  await settled(page);
  await page.getByRole('button', { name: 'File', exact: true }).click();
  const saved = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Allocation as CSV' }).click();
  return readFile(await (await saved).path(), 'utf8');
}

export async function record(page: Page, act: () => Promise<void>, keepResults = false): Promise<Recording> {
  await page.evaluate((keep) => window.probe.start(keep), keepResults);
  await act();
  return page.evaluate(() => window.probe.stop());
}
