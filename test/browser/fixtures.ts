import { test as base, expect, type Page } from '@playwright/test';
import axe from 'axe-core';

export { expect };

/** Playwright's `test`, failing on any console error, uncaught error or request to another origin. */
export const test = base.extend<{ faults: string[] }>({
  faults: [
    async ({ context, baseURL }, use) => {
      const faults: string[] = [];
      const { origin } = new URL(baseURL);
      context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      context.on('weberror', (fault) => faults.push(String(fault.error())));
      await context.route(
        (url) => url.origin !== origin,
        (route) => {
          faults.push(`A request to another origin: ${route.request().url()}`);
          return route.abort();
        },
      );
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** Waits until the page has drawn what it holds now. */
export async function drawn(page: Page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/** Opens a built-in scene, paused at time 0. */
export async function openScene(page: Page, name?: string) {
  await page.goto(name ? `?scene=${name}` : './');
  await page.waitForFunction(() => window.tickwork);
  await drawn(page);
}

/** Moves time on, paused or not, and waits for the picture. */
export async function advance(page: Page, seconds: number) {
  await page.evaluate((by) => window.tickwork.player.advance(by), seconds);
  await drawn(page);
}

/** The canvas alone as a PNG data URL, with no label or panel over it. */
export function canvasPixels(page: Page) {
  return page.evaluate(() => {
    const { stage } = window.tickwork;
    stage.invalidate();
    stage.draw();
    return stage.renderer.domElement.toDataURL();
  });
}

/** Each rule that axe finds broken, with the elements that break it. `within` is a selector. */
export async function accessibilityFaults(page: Page, within = 'html') {
  const { violations } = await page.evaluate(`${axe.source}; axe.run(${JSON.stringify(within)})`);
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
}
