import { type Browser, chromium, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { preview } from 'vite';
import { PRESETS } from '../../src/scene/presets';
import type { Point, Scene } from '../../src/scene/types';
import { launchOptions } from '../e2e/browser';
import { openLink, positionOf } from '../e2e/driving';
import { installProbe } from '../e2e/probe';
import { settled } from '../e2e/settled';
import { latency, print, reshuffled, roundTrip, smoothness } from './chromium/figures';
import { circle, zoomInAndOut } from './chromium/gestures';
import { amongBuildings, fourCells, melbourne, seededCity } from './chromium/scenes';
import { soak } from './chromium/soak';

const BARE_GROUND: Point = { x: 110, y: 300 };
const MIDDLE: Point = { x: 580, y: 380 };

async function firstLoad(page: Page): Promise<void> {
  const scripts: string[] = [];
  page.on('request', (request) => request.url().endsWith('.js') && scripts.push(new URL(request.url()).pathname));
  await page.goto('./');
  await page.waitForSelector('[data-band]', { state: 'attached' });
  await settled(page);
  const bytes = [...new Set(scripts)].reduce((sum, path) => sum + gzipSync(readFileSync(`dist/app${path}`)).length, 0);
  print('Gzipped script, workers included', `${(bytes / 1000).toFixed(0)} kB`, 'at most 250 kB');
}

/** What the same measure gives when there is nothing to solve or draw: the wait for the next frame. */
async function emptyPage(page: Page): Promise<void> {
  await page.route('**/empty', (route) => route.fulfill({ contentType: 'text/html', body: '<p>Triband</p>' }));
  await page.goto('./empty');
  await page.evaluate(() => {
    const echo = new Worker(URL.createObjectURL(new Blob(['onmessage = ({ data }) => postMessage(data)'])));
    echo.onmessage = ({ data }) => (document.body.style.marginLeft = `${data.x}px`);
    addEventListener('pointerrawupdate', (event) => {
      const { timeStamp, clientX: x } = event as PointerEvent;
      echo.postMessage({ id: String(timeStamp), x, path: ['run'], argumentList: [{}, { value: [{}] }] });
    });
  });
  print('Pointer to a worker’s echo drawn', latency(await circle(page, MIDDLE, 30)));
}

const dragging = (build: () => Scene) => async (page: Page) => {
  await openLink(page, build());
  for (const [id, what] of Object.entries({ 'user-0': 'A macro user', 'small-1': 'A small BS' })) {
    const recording = await circle(page, await positionOf(page, id), 30);
    print(`${what}: pointer to allocation drawn`, latency(recording), '16.7 ms and 33.3 ms');
    print('  to the answer’s arrival in the page', latency(recording, 'answeredMs'));
    print('  of which in the worker and its messages', roundTrip(recording));
    print('  smoothness', smoothness(recording), 'no long task');
    await settled(page);
  }
  const nudges = await circle(page, await positionOf(page, 'user-0'), 30, true);
  print('Other users’ pairs that a small move changes', reshuffled(nudges, 'user-0'));
};

const city = (build: () => Scene, targets: boolean) => async (page: Page) => {
  const scene = build();
  await page.addInitScript(() =>
    addEventListener('readystatechange', () => window.probe.start(), { once: true, capture: true }),
  );
  await openLink(page, scene);
  const { calls } = await page.evaluate(() => window.probe.stop());
  const doneMs = Math.max(...calls.map(({ answeredMs = Infinity }) => answeredMs));
  const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`;
  print(scene.name, `${page.workers().filter((worker) => worker.url().includes('solver')).length} solver workers`);
  print('Solved, workers’ start included', seconds(doneMs - calls[0].sentMs), targets ? '2 s' : '');
  print('Solved, from the start of the page’s load', seconds(doneMs));
  const target = targets ? '50 frames a second' : '';
  print('Pan', smoothness(await circle(page, BARE_GROUND, 40)), target);
  print('Zoom', smoothness(await zoomInAndOut(page, MIDDLE)), target);
  const drag = await circle(page, await positionOf(page, scene.nodes[40].id), 30);
  print('Drag a base station', smoothness(drag), target);
  print('  pointer to allocation drawn', latency(drag));
};

const inLinkBudget = (scene: Scene): Scene => ({ ...scene, profile: 'link-budget' });

const PARTS: Record<string, (page: Page) => Promise<void>> = {
  'First load': firstLoad,
  'An empty page, for comparison': emptyPage,
  'Four cells, paper profile': dragging(() => fourCells('paper')),
  'Four cells, link budget': dragging(() => fourCells('link-budget')),
  'Four cells among 200 buildings': dragging(() => amongBuildings(fourCells('link-budget'))),
  'City, paper profile': city(melbourne, true),
  'City, link budget': city(() => inLinkBudget(melbourne()), true),
  'Large city, paper profile': city(() => seededCity(5000), false),
  Soak: (page) => openLink(page, PRESETS[0].build()).then(() => soak(page)),
};

async function freshPage(browser: Browser, baseURL: string): Promise<Page> {
  const page = await browser.newPage({ baseURL, viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
  await page.addInitScript(installProbe);
  return page;
}

/** Measures the built app. TRIBAND_ONLY, a pattern, picks parts by their titles. */
export async function run(): Promise<void> {
  const only = new RegExp(process.env.TRIBAND_ONLY ?? '');
  const server = await preview({ logLevel: 'silent', preview: { port: 0 } });
  const browser = await chromium.launch(await launchOptions());
  try {
    console.log(`In Chromium ${browser.version()} (headless, 1440 × 900, a 125 Hz mouse)`);
    for (const [title, measure] of Object.entries(PARTS).filter(([name]) => only.test(name))) {
      console.log(`  ${title}`);
      const page = await freshPage(browser, server.resolvedUrls!.local[0]);
      await measure(page);
      await page.close();
    }
  } finally {
    await browser.close();
    await server.close();
  }
}
