/** In vp: lines this near to the stretch in view are laid out too, so that a key can move the focus on. */
const LEAD = 100;
/** Lines for one stretch. More are needed only if it has no bound, or they have no length. */
const MOST_LAZY_LINES = 1000;

/** The lines of a ListItemGroup. One that was never laid out is taken to be as long as the first that was. */
export class GroupLines {
  gap = 0;
  private readonly lengths = new Map<number, number>();
  private starts = new Float64Array(1);
  private usualLength: number | undefined;
  private laidOut: readonly [start: number, end: number] = [0, 0];

  startOf(line: number): number {
    return this.starts[line] ?? 0;
  }

  lengthOf(line: number): number {
    return this.lengths.get(line) ?? this.usualLength ?? 0;
  }

  /** Whether the last layout still serves for this stretch. */
  covers(start: number, end: number): boolean {
    const [from, to] = this.laidOut;
    const isOutside = (one: number, other: number): boolean =>
      other < -LEAD || one > this.starts.at(-1)! + LEAD;
    if (isOutside(start, end) && isOutside(from, to)) return true;
    return Math.abs(start - from) <= LEAD / 2 && Math.abs(end - to) <= LEAD / 2;
  }

  /** Calls `measure` for the lines near a stretch, and gives the length of all. */
  layOut(count: number, gap: number, start: number, end: number, measure: (line: number) => number): number {
    if (this.starts.length !== count + 1) this.starts = new Float64Array(count + 1);
    [this.gap, this.laidOut] = [gap, [start, end]];
    let [at, left] = [0, start === -Infinity ? Infinity : MOST_LAZY_LINES];
    for (let line = 0; line < count; line++) {
      const isNear = at <= end + LEAD && at + this.lengthOf(line) >= start - LEAD;
      if ((isNear || this.usualLength === undefined) && left-- > 0) {
        this.lengths.set(line, measure(line));
        this.usualLength ??= this.lengthOf(line) || undefined;
      }
      this.starts[line] = at;
      at += this.lengthOf(line) + gap;
    }
    return (this.starts[count] = Math.max(0, at - gap));
  }
}
