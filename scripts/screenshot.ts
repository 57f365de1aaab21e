// npm run screenshot: redraws the README's picture from the built app.
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from '../tests/e2e/browser';
import { clickNode } from '../tests/e2e/driving';
import { settled } from '../tests/e2e/settled';

const server = await preview({ preview: { port: 0 } });
const browser = await chromium.launch(await launchOptions());
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, colorScheme: 'light' });
  await page.goto(server.resolvedUrls!.local[0]);
  await settled(page);
  await clickNode(page, 'user-1');
  await page.mouse.move(0, 0);
  await page.evaluate(() => document.fonts.ready);
  await page.screenshot({ path: 'docs/screenshot.png', animations: 'disabled' });
} finally {
  await browser.close();
  await server.close();
}
