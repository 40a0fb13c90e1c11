import type { Sprite } from 'pixi.js';
import { type Rect, SQUARE } from '../../../geometry/plane.js';
import type { Brush } from '../../paint/brush.js';
import type { UINode } from '../../tree/ui-node.js';

export interface TapeOptions {
  readonly start: boolean;
  /** The speed: it moves this many vp every 85 ms. */
  readonly step?: number | undefined;
  /** How many times the text passes. Less than 1 is for ever. */
  readonly loop?: number | undefined;
  /** False runs it backwards. */
  readonly fromStart?: boolean | undefined;
}

export type TapeEvent = 'start' | 'bounce' | 'finish';

const STEP_TIME = 85;
const DEFAULT_STEP = 6;

/** Runs a line that is too long for its node through it. The first pass starts with the text in view. */
export class TickerTape {
  /** How far the text is from where it stands at rest. */
  shift = 0;
  private options: TapeOptions = { start: false };
  private widths = { text: 0, room: 0 };
  private passes = 0;
  private stop: (() => void) | undefined;

  constructor(
    private readonly node: UINode,
    private readonly tell: (event: TapeEvent) => void,
  ) {}

  private get isFinished(): boolean {
    const { loop = 0 } = this.options;
    return loop >= 1 && this.passes >= loop;
  }

  /** Call it after each layout. It runs while `start` is set and the text is wider than the room. */
  follow(options: TapeOptions, text: number, room: number): void {
    [this.options, this.widths] = [options, { text, room }];
    if (text <= room) this.rewind();
    if (!options.start || text <= room || this.isFinished) this.halt();
    else if (!this.stop) {
      this.stop = this.node.animate((_elapsed, sinceLastFrame) => this.advance(sinceLastFrame));
      this.node.runtime.afterLayout(() => this.tell('start'));
    }
  }

  /** Stops at the beginning. The next `follow` starts afresh. */
  rewind(): void {
    this.halt();
    [this.shift, this.passes] = [0, 0];
  }

  /** Shows the sprites that `paint` gives, moved along and cut to `area`. */
  paint(brush: Brush, area: Rect, paint: () => Sprite[]): void {
    brush.clipped({ ...brush.bounds, x: area.x, width: area.width }, SQUARE, () => {
      for (const sprite of paint()) sprite.x += brush.snap(this.shift);
    });
  }

  private halt(): void {
    this.stop?.();
    this.stop = undefined;
  }

  private advance(ms: number): boolean {
    const { text, room } = this.widths;
    const { step = DEFAULT_STEP, fromStart = true } = this.options;
    const distance = ((step > 0 && step <= text ? step : DEFAULT_STEP) * ms) / STEP_TIME;
    this.shift += fromStart ? -distance : distance;
    this.node.invalidate('paint');
    if (fromStart ? this.shift > -text : this.shift < room) return true;
    this.passes++;
    this.shift += fromStart ? text + room : -text - room;
    this.tell('bounce');
    if (!this.isFinished) return true;
    [this.shift, this.stop] = [0, undefined];
    this.tell('finish');
    return false;
  }
}
