import { clamp } from '../../../../geometry/plane.js';
import type { EndRoom } from './line-plan.js';

/** A row of a vertical list or grid, or a column of a horizontal one. In vp from the start of the content. */
export interface Line {
  readonly index: number;
  readonly start: number;
  readonly length: number;
}

export interface Strip {
  readonly count: number;
  readonly gap: number;
  readonly ends: EndRoom;
  /** May be Infinity. */
  readonly viewport: number;
  /** Lines to keep beyond each end of the viewport. Infinity lays out all, which makes every offset exact. */
  readonly cached: number;
  /** The most lines to lay out for one viewport. */
  readonly limit: number;
  /** Lays the line out and gives its length. */
  readonly measure: (index: number) => number;
}

/** Puts a line at the start (0), the center (0.5) or the end (1) of the viewport less its `ends`, then scrolls on by `extra`. */
export interface Jump {
  readonly line: number;
  readonly share: number;
  readonly extra: number;
}

const endOf = ({ start, length }: Line): number => start + length;

/**
 * The run of lines that are laid out, round the viewport. Lines outside it are taken to have the average length.
 * Work and memory depend on the viewport alone. What is in view stays put when an estimate turns out wrong.
 */
export class LineWindow {
  lines: readonly Line[] = [];
  /** Whether `limit` cut the last layout short. */
  isCut = false;
  private count = 0;
  private gap = 0;
  private pitch = 1;
  private ends: EndRoom = [0, 0];
  private viewport = 0;

  /** The blank room before the first line. */
  get lead(): number {
    return this.ends === 'centring' ? this.roomToCenter(0) : this.ends[0];
  }

  get trail(): number {
    return this.ends === 'centring' ? this.roomToCenter(this.count - 1) : this.ends[1];
  }

  get contentLength(): number {
    return this.count > 0 ? endOf(this.line(this.count - 1)) + this.trail : 0;
  }

  /** The offset that puts a line where a `Jump` with this share would. Centring ends always center it. */
  offsetFor(index: number, share: number): number {
    const { start, length } = this.line(index);
    const { lead, trail, viewport } = this;
    if (this.ends === 'centring') return start + (length - viewport) / 2;
    return start - lead + (Number.isFinite(viewport) ? share * (length - viewport + lead + trail) : 0);
  }

  /** Measured if it is in the window, else estimated. */
  line(index: number): Line {
    const [first, last] = [this.lines[0], this.lines.at(-1)];
    const length = this.pitch - this.gap;
    const { lead } = this;
    if (!first || !last) return { index, start: lead + index * this.pitch, length };
    if (index < first.index)
      return { index, start: lead + ((first.start - lead) * index) / first.index, length };
    const start = endOf(last) + this.gap + (index - last.index - 1) * this.pitch;
    return this.lines[index - first.index] ?? { index, start, length };
  }

  /** The first line that ends after `offset`. */
  lineAt(offset: number): Line {
    let [low, high] = [0, this.count - 1];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (endOf(this.line(middle)) > offset) high = middle;
      else low = middle + 1;
    }
    return this.line(low);
  }

  /** For lines that were added or removed before the window. */
  renumber(by: number): void {
    this.lines = this.lines
      .map((line) => ({ ...line, index: line.index + by }))
      .filter(({ index }) => index >= 0);
    this.count += by;
  }

  /** Lays out the lines round `offset`, or round a jump's target. Gives the offset, corrected. */
  layOut(strip: Strip, offset: number, jump?: Jump): number {
    const wanted = jump?.line ?? this.anchorFor(offset);
    const index = clamp(wanted, 0, strip.count - 1);
    const { start } = this.line(index);
    [this.count, this.gap, this.lines, this.isCut] = [strip.count, strip.gap, [], false];
    [this.ends, this.viewport] = [strip.ends, strip.viewport];
    if (strip.count === 0) return 0;
    this.lines = [{ index, start, length: strip.measure(index) }];
    let at = jump ? this.offsetFor(index, jump.share) + jump.extra : offset;
    this.extend(strip, at);
    if (this.lines.at(-1)!.index === strip.count - 1) at = Math.min(at, this.contentLength - strip.viewport);
    this.extend(strip, at);
    const moved = this.rebase(strip);
    // The very start stays the very start when the room before the first line changes.
    at = !jump && offset === 0 && index === 0 ? 0 : Math.max(0, at + moved);
    this.extend(strip, at);
    this.trim(strip, at);
    return at;
  }

  /** At the very start it is the line that starts there, even one with no length yet. */
  private anchorFor(offset: number): number {
    if (offset > this.lead) return this.lineAt(offset).index;
    return this.lines.find(({ start }) => Math.abs(start - this.lead) < 0.001)?.index ?? 0;
  }

  private roomToCenter(index: number): number {
    const length = this.lines[index - (this.lines[0]?.index ?? 0)]?.length ?? this.pitch - this.gap;
    return Math.max(0, (this.viewport - length) / 2);
  }

  /** Adds lines at both ends until the viewport at `offset`, and the cache round it, are filled. */
  private extend({ count, gap, viewport, cached, limit, measure }: Strip, offset: number): void {
    const [before, after]: [Line[], Line[]] = [[], [...this.lines]];
    const end = viewport === Infinity ? Infinity : offset + viewport;
    const hasRoom = (): boolean => !(this.isCut = before.length + after.length >= limit);
    let spare = cached - after.filter(({ start }) => start >= end).length;
    for (let last = after.at(-1)!; last.index < count - 1 && hasRoom(); last = after.at(-1)!) {
      const start = endOf(last) + gap;
      if (start >= end && spare-- <= 0) break;
      after.push({ index: last.index + 1, start, length: measure(last.index + 1) });
    }
    spare = cached - after.filter((line) => endOf(line) <= offset).length;
    for (let first = after[0]!; first.index > 0 && hasRoom(); first = before.at(-1)!) {
      if (first.start - gap <= offset && spare-- <= 0) break;
      const length = measure(first.index - 1);
      before.push({ index: first.index - 1, start: first.start - gap - length, length });
    }
    this.lines = [...before.reverse(), ...after];
    this.pitch = Math.max(1, (endOf(this.lines.at(-1)!) - this.lines[0]!.start + gap) / this.lines.length);
  }

  /** Moves the origin so that the first line starts at `lead`, or so that the lines before the window have room. */
  private rebase({ viewport }: Strip): number {
    const { index } = this.lines[0]!;
    const start = this.lines[0]!.start - this.lead;
    const expected = index * this.pitch;
    const by = index === 0 || start < Math.min(viewport, expected / 2) ? expected - start : 0;
    if (by !== 0) this.lines = this.lines.map((line) => ({ ...line, start: line.start + by }));
    return by;
  }

  private trim({ viewport, cached }: Strip, offset: number): void {
    const first = this.lines.findIndex((line) => endOf(line) > offset || line.start >= offset);
    const last = this.lines.findLastIndex(({ start }) => start < offset + viewport);
    if (first >= 0 && last >= first)
      this.lines = this.lines.slice(Math.max(0, first - cached), last + cached + 1);
  }
}
