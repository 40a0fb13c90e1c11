// The screen as UiTest sees it: in whole px, one call at a time, and only once it is still.
import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import type { Point, Rect } from '../../../geometry/plane.js';
import { activeRuntime } from '../../../native-components/tree/active-runtime.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { EmbedRegistry } from '../../web/embeds/embed-registry.js';
import { surfaceOf } from '../../web/embeds/input/tag-input.js';
import { webViewOf } from '../../web/web-view.js';
import { widgetsOnScreen } from './screen-widgets.js';
import type { Widget } from './widget.js';

/** In px. */
export interface Bounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A search waits until nothing has changed for the first of these, or until the second has passed. In ms. */
const [STILL_FOR, GIVE_UP_AFTER] = [1000, 3000];
const LOOK_EVERY = 100;

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));
export const testedRuntime = (): Runtime => activeRuntime('UiTest');

export function toPx({ x, y }: Point): Point {
  const { density } = testedRuntime();
  return { x: Math.round(x * density), y: Math.round(y * density) };
}

export function toVp(point: Point): Point {
  if (!(point?.x >= 0 && point.y >= 0))
    throw new BusinessError(
      INVALID_PARAMETER,
      `A point needs an x and a y of 0 or more, not ${JSON.stringify(point)}.`,
    );
  const { density } = testedRuntime();
  return { x: point.x / density, y: point.y / density };
}

export function boundsInPx({ x, y, width, height }: Rect): Bounds {
  const [start, end] = [toPx({ x, y }), toPx({ x: x + width, y: y + height })];
  return { left: start.x, top: start.y, right: end.x, bottom: end.y };
}

export const fingerprintOf = (widgets: readonly Widget[]): string =>
  JSON.stringify(widgets, (key, value: unknown) =>
    key === 'source' || key === 'parent' ? undefined : value,
  );

/** A page is on its way, or a tag has components that input cannot reach yet. */
function isBusy(widgets: readonly Widget[]): boolean {
  const pages = widgets.map(({ source }) => webViewOf(source as UINode)?.navigator);
  return (
    pages.some((navigator) => navigator?.isNavigating === true || navigator?.shown?.isLoaded === false) ||
    testedRuntime()
      .service(EmbedRegistry)
      .embeds.some((embed) => embed.scene?.visible && !surfaceOf(embed))
  );
}

/** Every `Driver` shares one, as on a device. */
export class TestedScreen {
  private last: Promise<unknown> = Promise.resolve();
  private fingerprint = '';
  private changedAt = 0;

  static get current(): TestedScreen {
    return testedRuntime().service(TestedScreen);
  }

  /** Suites often leave out `await`, so calls wait for each other. An error keeps the stack of its call. */
  inTurn<T>(work: () => Promise<T> | T): Promise<T> {
    const { stack } = new Error();
    const result = this.last.then(work);
    this.last = result.catch(() => {});
    return result.catch((error: unknown) => {
      if (error instanceof Error) error.stack += `\n${stack}`;
      throw error;
    });
  }

  /** Input counts as a change, since what it causes may show later. */
  act(input: () => Promise<unknown> | void): Promise<void> {
    return this.inTurn(async () => {
      await input();
      await new Promise(requestAnimationFrame);
      this.look();
      this.changedAt = performance.now();
    });
  }

  look(): Widget[] {
    const widgets = widgetsOnScreen(testedRuntime());
    const fingerprint = fingerprintOf(widgets);
    if (fingerprint !== this.fingerprint || isBusy(widgets)) this.changedAt = performance.now();
    this.fingerprint = fingerprint;
    return widgets;
  }

  async lookWhenStill(
    stillFor = STILL_FOR,
    giveUpAfter = GIVE_UP_AFTER,
  ): Promise<{ widgets: Widget[]; isStill: boolean }> {
    for (const end = performance.now() + giveUpAfter; ; await sleep(LOOK_EVERY)) {
      const widgets = this.look();
      const isStill = performance.now() - this.changedAt >= stillFor;
      if (isStill || performance.now() >= end) return { widgets, isStill };
    }
  }

  /** Looks until `find` gives something or the time is up, and at least once. */
  async waitFor<T>(find: (widgets: Widget[]) => T | undefined, time: number): Promise<T | undefined> {
    for (const end = performance.now() + time; ; await sleep(LOOK_EVERY)) {
      const found = find((await this.lookWhenStill()).widgets);
      if (found !== undefined || performance.now() >= end) return found;
    }
  }
}
