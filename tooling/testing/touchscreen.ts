import type { CDPSession, Page } from '@playwright/test';
import type { Point } from '../../geometry/plane.js';

/** In ms. */
const FRAME = 16;
const TAP_LENGTH = 40;
const LONGEST_TAP = 200;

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

function pointAlong(path: readonly Point[], progress: number): Point {
  const place = progress * (path.length - 1);
  const [from, to] = [path[Math.floor(place)]!, path[Math.ceil(place)]!];
  return { x: from.x + (to.x - from.x) * (place % 1), y: from.y + (to.y - from.y) * (place % 1) };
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
  stroke(strokes: readonly Stroke[], timing: StrokeTiming): Promise<void> {
    return this.follow(
      strokes.map(({ from, to }) => [from, to]),
      timing,
    );
  }

  /** The same along paths of several points, which all take equally long from one point to the next. */
  async follow(
    paths: readonly (readonly Point[])[],
    { hold = 0, duration = 0, rest = 0 }: StrokeTiming,
  ): Promise<void> {
    const at = (progress: number): Point[] => paths.map((path) => pointAlong(path, progress));
    const start = Date.now();
    // A tap lifts on time, even if the page is still busy with its going down.
    const down = this.send('touchStart', at(0), start);
    if (duration > 0 || hold > LONGEST_TAP) await down;
    else down.catch(() => {});
    await sleep(hold);
    const steps = Math.ceil(duration / FRAME);
    for (let step = 1; step <= steps; step++) {
      const time = start + hold + (duration * step) / steps;
      await sleep(time - Date.now());
      await this.send('touchMove', at(step / steps), time);
    }
    await sleep(rest);
    await Promise.all([down, this.send('touchEnd', [], start + hold + duration + rest + 1)]);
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
