import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Locator, type Page } from '@playwright/test';
import { settled } from './settled';

async function openPreset(page: Page, name: string) {
  await page.goto('./');
  await page.getByRole('button', { name: 'Presets' }).click();
  await page.getByRole('menuitemradio', { name: new RegExp(`^${name}`) }).click();
  await expect(page.getByText('With interference').first()).toBeVisible();
  await settled(page);
}

/** Each strand drawn, as "from to band". */
const strands = (page: Page) =>
  page
    .locator('line[data-band][data-from]')
    .evaluateAll((lines) => lines.map(({ dataset: { from, to, band } }) => `${from} ${to} ${band}`).sort());

async function centreOf(item: Locator) {
  const { x, y, width, height } = (await item.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

test('a building dragged across a V-band link moves the traffic before it is dropped', async ({ page }) => {
  await openPreset(page, 'A building in the way');
  const clear = ['macro-1 user-1 lte', 'macro-1 user-1 v'];
  await expect.poll(() => strands(page)).toEqual(clear);

  const building = await centreOf(page.locator('[data-obstacle-id=building-1]'));
  const user = await centreOf(page.locator('[data-node-id=user-1]'));
  await page.mouse.move(building.x, building.y);
  await page.mouse.down();
  await page.mouse.move(building.x, user.y, { steps: 6 });
  const inV = async () => (await strands(page)).filter((strand) => strand.endsWith(' v'));
  await expect.poll(inV).toEqual(['macro-1 relay-1 v', 'relay-1 user-1 v']);
  await page.mouse.move(building.x, building.y, { steps: 6 });
  await expect.poll(() => strands(page)).toEqual(clear);
  await page.mouse.move(building.x, user.y, { steps: 6 });
  await page.mouse.up();

  const relay = await centreOf(page.locator('[data-node-id=relay-1]'));
  await page.mouse.click(relay.x, relay.y);
  await page.keyboard.press('Delete');
  await expect.poll(() => strands(page)).toEqual(['macro-1 user-1 lte']);
});

test('stopping the storm’s rain changes the chart, a link’s budget, its band and the backhaul', async ({ page }) => {
  await openPreset(page, 'Storm');
  const link = await centreOf(page.locator('line[data-band][data-to=user-2]'));
  await page.mouse.click(link.x, link.y);
  const budget = page.getByRole('table', { name: 'Link budget' });
  const rainRows = page.getByRole('row', { name: /^Rain/ });
  await expect(budget).toContainText('UMa LOS');
  await expect(rainRows).toHaveCount(2);
  await expect(page.getByText('After backhaul')).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.getByRole('button', { name: 'Stop the rain' }).click();
  await expect.poll(() => strands(page)).toContain('macro-1 user-2 e');
  await expect(rainRows).toHaveCount(0);
  await expect(page.getByText('After backhaul')).toBeHidden();
  await expect(page.getByRole('button', { name: 'Bring the rain back' })).toBeVisible();
});
