import type { Frame, Locator, Page } from '@playwright/test';
import type { TagBox, TagQuery, TagState } from '../../host/devtools/probe/types.js';
import type { TraceEntry, TraceKind } from '../../host/devtools/trace/format.js';
import type { NativeEmbedInfo } from '../../host/web/embeds/embed-events.js';
import type { Point } from '../../geometry/plane.js';
import { describeQuery, type ProbeClient, retry } from './probe-client.js';
import type { StrokeTiming, Touchscreen } from './touchscreen.js';

export interface WaitOptions {
  /** How long to wait for the tag, in ms. The default is Playwright's `actionTimeout`, or else 10 s. */
  timeout?: number;
}

export interface PointOptions extends WaitOptions {
  /** In the tag's own CSS px, from the top left of its content box. The center by default. */
  position?: Point;
}

export interface SwipeOptions extends PointOptions, StrokeTiming {}

export interface PinchOptions extends PointOptions {
  /** How far the fingers turn, clockwise, in degrees. */
  angle?: number;
  duration?: number;
}

export interface EmbedContext {
  readonly probe: ProbeClient;
  readonly touchscreen: Touchscreen;
  readonly timeout: number;
}

export function toViewport({ matrix: [a, b, c, d, e, f] }: TagBox, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export const centerOf = ({ width, height }: TagBox): Point => ({ x: width / 2, y: height / 2 });

/** A way to find one same-layer tag. As with a Playwright locator, each call looks again, and waits for it. */
export class EmbedLocator {
  /** @internal */
  constructor(
    readonly context: EmbedContext,
    readonly query: TagQuery,
  ) {}

  toString(): string {
    return describeQuery(this.query);
  }

  /** What has been recorded for it so far, oldest first, over all its lives. This does not wait. */
  async events(...kinds: TraceKind[]): Promise<TraceEntry[]> {
    return (await this.context.probe.ask('entries', this.query, kinds)).entries;
  }

  /** As last reported to the app, in px. */
  async info(options: WaitOptions = {}): Promise<NativeEmbedInfo> {
    return (await this.waitFor(() => this.context.probe.find(this.query), options)).info;
  }

  /** A PNG of what shows in the tag's place, anything that covers it included. */
  async screenshot({ path, ...options }: WaitOptions & { path?: string } = {}): Promise<Buffer> {
    const { box } = await this.reach(options);
    const corners = [0, box.width].flatMap((x) => [0, box.height].map((y) => toViewport(box, { x, y })));
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    const [x, y] = [Math.max(0, Math.min(...xs)), Math.max(0, Math.min(...ys))];
    return this.page.screenshot({
      path,
      clip: { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y },
    });
  }

  /**
   * An ordinary Playwright locator round its components, for `getByRole`, `getByText` and the rest. It belongs
   * to the tag's present surface: ask again after a navigation, a change of level or a scroll far away.
   */
  components(options: WaitOptions = {}): Promise<Locator> {
    return this.waitFor(async () => {
      const tag = await this.context.probe.find(this.query);
      if (typeof tag === 'string') return tag;
      const isSurface = (frame: Frame): Promise<boolean> =>
        // A frame may go while it is being asked.
        frame
          .evaluate((id) => document.documentElement.dataset['embedId'] === id, tag.embedId)
          .catch(() => false);
      const frames = this.page.frames();
      const surface = frames[(await Promise.all(frames.map(isSurface))).indexOf(true)];
      if (surface) return surface.locator('body');
      await this.boxOf(tag, {});
      return this.noSurface;
    }, options);
  }

  async tap(options: PointOptions = {}): Promise<void> {
    await this.context.touchscreen.tap((await this.reach(options)).point);
  }

  async longPress({ duration = 700, ...options }: PointOptions & { duration?: number } = {}): Promise<void> {
    const { point } = await this.reach(options);
    await this.context.touchscreen.stroke([{ from: point, to: point }], { hold: duration });
  }

  /** Moves a finger by `distance`, in the tag's CSS px. It lifts at speed unless it is given a `rest`. */
  async swipe(
    distance: Partial<Point>,
    { hold, duration = 200, rest, ...options }: SwipeOptions = {},
  ): Promise<void> {
    const { box, local, point } = await this.reach(options);
    const to = toViewport(box, { x: local.x + (distance.x ?? 0), y: local.y + (distance.y ?? 0) });
    await this.context.touchscreen.stroke([{ from: point, to }], {
      hold,
      duration: Math.max(1, duration),
      rest,
    });
  }

  /** Moves two fingers, side by side, until they are `scale` times as far apart. */
  async pinch(scale: number, { angle = 0, duration = 200, ...options }: PinchOptions = {}): Promise<void> {
    if (!(scale > 0 && scale < Infinity))
      throw new RangeError(`${this.toString()}.pinch needs a scale above 0, not ${scale}.`);
    const { box, local } = await this.reach(options);
    const reach = (0.8 * Math.min(local.x, box.width - local.x)) / Math.max(1, scale);
    const at = (radius: number, turn: number): Point =>
      toViewport(box, { x: local.x + radius * Math.cos(turn), y: local.y + radius * Math.sin(turn) });
    const strokes = [-reach, reach].map((radius) => ({
      from: at(radius, 0),
      to: at(radius * scale, (angle * Math.PI) / 180),
    }));
    await this.context.touchscreen.stroke(strokes, { duration: Math.max(1, duration), rest: 100 });
  }

  async click({
    button,
    clickCount,
    ...options
  }: PointOptions & { button?: 'left' | 'middle' | 'right'; clickCount?: number } = {}): Promise<void> {
    const { point } = await this.reach(options);
    await this.page.mouse.click(point.x, point.y, { button, clickCount });
  }

  async hover(options: PointOptions = {}): Promise<void> {
    const { point } = await this.reach(options);
    await this.page.mouse.move(point.x, point.y);
  }

  /** Drags with the left mouse button by `distance`, in the tag's CSS px. */
  async drag(
    distance: Partial<Point>,
    { steps = 10, ...options }: PointOptions & { steps?: number } = {},
  ): Promise<void> {
    const { box, local, point } = await this.reach(options);
    const to = toViewport(box, { x: local.x + (distance.x ?? 0), y: local.y + (distance.y ?? 0) });
    await this.page.mouse.move(point.x, point.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps });
    await this.page.mouse.up();
  }

  async wheel({ x = 0, y = 0 }: Partial<Point>, options: PointOptions = {}): Promise<void> {
    await this.hover(options);
    await this.page.mouse.wheel(x, y);
  }

  /** Presses a key, such as `Tab` or `Control+a`, once one of its components has the focus. */
  async press(key: string, options: WaitOptions = {}): Promise<void> {
    await this.waitForFocus(options);
    await this.page.keyboard.press(key);
  }

  async type(text: string, options: WaitOptions = {}): Promise<void> {
    await this.waitForFocus(options);
    await this.page.keyboard.type(text);
  }

  private get noSurface(): string {
    return `${this.toString()} has no surface: it is hidden, has no size or is out of reach.`;
  }

  private get page(): Page {
    return this.context.probe.page;
  }

  /** `attempt` gives a result, or the reason why there is none yet. */
  private async waitFor<T extends object>(
    attempt: () => Promise<T | string>,
    { timeout = this.context.timeout }: WaitOptions,
  ): Promise<T> {
    const result = await retry(attempt, (one) => typeof one !== 'string', timeout);
    if (typeof result === 'string') throw new Error(`${result} (Waited ${timeout} ms.)`);
    return result;
  }

  private async boxOf(tag: TagState | string, reveal?: Partial<Point>): Promise<TagBox | string> {
    if (typeof tag === 'string') return tag;
    return (
      (await this.context.probe.ask('box', tag.embedId, reveal)) ??
      `${this.toString()} has just been destroyed.`
    );
  }

  /** Waits until the tag is in view, drawn and still. What covers it is left to take the input, as it would. */
  private async reach({
    position,
    ...options
  }: PointOptions): Promise<{ box: TagBox; local: Point; point: Point }> {
    const { probe } = this.context;
    const box = await this.waitFor(async () => {
      const tag = await probe.find(this.query);
      const before = await this.boxOf(tag, position ?? {});
      if (typeof before === 'string') return before;
      if (!before.ready || before.width * before.height === 0) return this.noSurface;
      await probe.ask('settle');
      const after = await this.boxOf(tag);
      return JSON.stringify(after) === JSON.stringify(before)
        ? before
        : `${this.toString()} is still moving.`;
    }, options);
    const local = position ?? centerOf(box);
    return { box, local, point: toViewport(box, local) };
  }

  private async waitForFocus(options: WaitOptions): Promise<void> {
    await this.waitFor(async () => {
      const box = await this.boxOf(await this.context.probe.find(this.query));
      if (typeof box === 'string' || box.focused) return box;
      return `No component of ${this.toString()} has the focus, so keys would go elsewhere. Tap one, or call focus() on its locator.`;
    }, options);
  }
}
