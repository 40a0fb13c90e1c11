import type { CDPSession, Page } from '@playwright/test';
import type { Point } from '../../native-components/base/geometry.js';

/** In ms. */
const FRAME = 16;
const TAP_LENGTH = 40;

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, Math.max(0, ms)));

export interface Stroke {
  readonly from: Point;
  readonly to: Point;
}

export interface StrokeTiming {
  /** How long the fingers rest after going down, how long they move, and how long they rest before lifting. In ms. */
  readonly hold?: number;
  readonly duration?: number;
  readonly rest?: number;
}

/** Real fingers, in the browser's viewport. Events carry their planned times, so a busy machine changes no speed. */
export class Touchscreen {
  private session: Promise<CDPSession> | undefined;

  constructor(private readonly page: Page) {}

  /** Both ends are sent together, so that a busy machine cannot stretch a tap into a long press. */
  async tap(point: Point): Promise<void> {
    const start = Date.now() - TAP_LENGTH;
    await Promise.all([
      this.send('touchStart', [point], start),
      this.send('touchEnd', [], start + TAP_LENGTH),
    ]);
  }

  /** Puts one finger down for each stroke, moves them together and lifts them. */
  async stroke(
    strokes: readonly Stroke[],
    { hold = 0, duration = 0, rest = 0 }: StrokeTiming,
  ): Promise<void> {
    const at = (progress: number): Point[] =>
      strokes.map(({ from, to }) => ({
        x: from.x + (to.x - from.x) * progress,
        y: from.y + (to.y - from.y) * progress,
      }));
    const start = Date.now();
    await this.send('touchStart', at(0), start);
    await sleep(hold);
    const steps = Math.ceil(duration / FRAME);
    for (let step = 1; step <= steps; step++) {
      const time = start + hold + (duration * step) / steps;
      await sleep(time - Date.now());
      await this.send('touchMove', at(step / steps), time);
    }
    await sleep(rest);
    await this.send('touchEnd', [], start + hold + duration + rest + 1);
  }

  private async send(
    type: 'touchStart' | 'touchMove' | 'touchEnd',
    points: readonly Point[],
    time: number,
  ): Promise<void> {
    const session = await (this.session ??= this.page.context().newCDPSession(this.page));
    const touchPoints = points.map(({ x, y }, id) => ({ x, y, id }));
    await session.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: time / 1000 });
  }
}
