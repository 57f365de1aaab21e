import { expect, type Page, test } from '@playwright/test';
import { createNode } from '../../src/scene/defaults';
import { setParameter } from '../../src/scene/parameters';
import { PRESETS } from '../../src/scene/presets';
import { allocationOf, dragBy, nodeOf, openLink, positionOf, record } from './driving';
import { installProbe } from './probe';
import { settled } from './settled';

const solversOf = (page: Page) => page.workers().filter((worker) => worker.url().includes('solver.worker'));

async function expectSameAfterReload(page: Page): Promise<string> {
  const shown = await allocationOf(page);
  await page.reload();
  await nodeOf(page, 'macro-1').waitFor();
  expect(await allocationOf(page)).toBe(shown);
  return shown;
}

test.beforeEach(async ({ page }) => {
  await page.addInitScript(installProbe);
  await page.goto('./');
  await settled(page);
});

test('only the cells that an edit touches are solved again', async ({ page }) => {
  async function solvedBy(act: () => Promise<void>): Promise<string[]> {
    const { calls } = await record(page, () => act().then(() => settled(page)));
    return [...new Set(calls.flatMap(({ cellIds }) => cellIds))].sort();
  }
  expect(await solvedBy(() => dragBy(page, 'user-6', -8, 8))).toEqual(['small-1']);
  const [from, to] = [await positionOf(page, 'user-6'), await positionOf(page, 'user-3')];
  expect(await solvedBy(() => dragBy(page, 'user-6', to.x - from.x - 30, 0))).toEqual(['macro-1', 'small-1']);
});

test('behind slow workers a drag builds no queue, blanks no link and ends as a fresh load does', async ({ page }) => {
  const opening = await allocationOf(page);
  const slowDown = (): void => {
    const post = self.postMessage.bind(self);
    self.postMessage = (message: unknown) => void setTimeout(() => post(message), 300);
  };
  await Promise.all(solversOf(page).map((worker) => worker.evaluate(slowDown)));
  // The probe dates a call by the last `pointermove`, so it would date too early one that follows a raw update.
  await page.evaluate(() => addEventListener('pointerrawupdate', (event) => event.stopPropagation(), true));
  const links = await page.evaluateHandle(() => {
    const count = (): number => document.querySelectorAll('[data-band][data-from]').length;
    const counts = [count()];
    new MutationObserver(() => counts.push(count())).observe(document.body, { childList: true, subtree: true });
    return counts;
  });

  const { moveMs, calls } = await record(page, async () => {
    // Clear of the small cells, so that every move, the last one too, touches the macro cell.
    await dragBy(page, 'user-1', -120, 0, 40);
    await settled(page);
  });
  expect(moveMs.length).toBeGreaterThanOrEqual(40);
  const quick = calls.filter(({ effort, cellIds }) => effort === 'live' && cellIds.includes('macro-1'));
  quick.slice(1).forEach(({ sentMs }, at) => expect(sentMs).toBeGreaterThanOrEqual(quick[at].answeredMs!));
  expect(quick.filter(({ pointerMs }) => pointerMs >= moveMs.at(-1)!)).toHaveLength(1);
  expect(calls.at(-1)?.effort).toBe('full');
  // Each of the twelve users has a link at least.
  expect(Math.min(...(await links.jsonValue()))).toBeGreaterThanOrEqual(12);
  expect(await expectSameAfterReload(page)).not.toBe(opening);
});

test('a worker that crashes in mid-call is replaced, with the scene intact', async ({ page }) => {
  const opening = await allocationOf(page);
  const crashed = solversOf(page);
  const crashOnAnswer = (): void => {
    self.postMessage = () => reportError(new Error('out of memory'));
  };
  await Promise.all(crashed.map((worker) => worker.evaluate(crashOnAnswer)));
  await dragBy(page, 'user-1', -120, 60);
  await settled(page);
  expect(solversOf(page).some((worker) => !crashed.includes(worker))).toBe(true);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await expectSameAfterReload(page)).not.toBe(opening);
});

test('a cell that is too large says so, and the others solve', async ({ page }) => {
  const scene = setParameter(PRESETS[0].build(), 'paper.subcarriers', 64);
  const crowd = Array.from({ length: 400 }, (_, at) => createNode('user', `crowd-${at}`, at - 200, -180));
  await page.goto('about:blank');
  await openLink(page, { ...scene, nodes: [...scene.nodes, ...crowd] });
  await expect(page.getByText(/This cell has .* the limit is/).first()).toBeVisible();
  await expect(page.getByRole('region', { name: 'Headline figures' })).toContainText('8 of 412');
});
