import { clamp } from '../../../../geometry/plane.js';

/** What an item asks for. Lines run across the way that the grid scrolls, and lanes along it. */
export interface Claim {
  readonly lines: number;
  readonly lanes: number;
  readonly line?: number | undefined;
  readonly lane?: number | undefined;
}

export interface Slot extends Claim {
  readonly index: number;
  readonly line: number;
  readonly lane: number;
}

/** Lines that items span together, and that are therefore laid out together. Its slots count lines from its first. */
export interface Band {
  lines: number;
  readonly slots: Slot[];
}

const LONGEST_SPAN = 1000;

/** Gives each item the cells that it names if they are free, else the first that fit. Those with no room get none. */
export function packSlots(
  count: number,
  laneCount: number,
  lineCount: number,
  claimOf: (index: number) => Claim,
): Slot[] {
  const taken = new Set<number>();
  const slots: Slot[] = [];
  let firstFree = 0;
  for (let index = 0; index < count && firstFree < laneCount * lineCount; index++) {
    const claim = claimOf(index);
    const lanes = clamp(Math.floor(claim.lanes) || 1, 1, laneCount);
    const lines = clamp(Math.floor(claim.lines) || 1, 1, Math.min(lineCount, LONGEST_SPAN));
    const cellsFrom = (first: number): number[] =>
      Array.from(
        { length: lines * lanes },
        (_, step) => first + Math.floor(step / lanes) * laneCount + (step % lanes),
      );
    const fits = (first: number): boolean =>
      !taken.has(first) &&
      (first % laneCount) + lanes <= laneCount &&
      Math.floor(first / laneCount) + lines <= lineCount &&
      cellsFrom(first).every((cell) => !taken.has(cell));
    let first = claim.lane! >= 0 && claim.lane! < laneCount ? claim.line! * laneCount + claim.lane! : NaN;
    if (!Number.isInteger(first) || first < 0 || !fits(first)) first = firstFree;
    while (first < laneCount * lineCount && !fits(first)) first++;
    if (!fits(first)) continue;
    for (const cell of cellsFrom(first)) taken.add(cell);
    slots.push({ index, lines, lanes, line: Math.floor(first / laneCount), lane: first % laneCount });
    while (taken.has(firstFree)) firstFree++;
  }
  return slots;
}

export function bandsOf(slots: readonly Slot[]): Band[] {
  const bands: Band[] = [];
  let firstLine = 0;
  for (const slot of slots.toSorted((one, other) => one.line - other.line)) {
    if (bands.length === 0 || slot.line >= firstLine + bands.at(-1)!.lines) {
      bands.push({ lines: 0, slots: [] });
      firstLine = slot.line;
    }
    const band = bands.at(-1)!;
    band.slots.push({ ...slot, line: slot.line - firstLine });
    band.lines = Math.max(band.lines, slot.line - firstLine + slot.lines);
  }
  return bands;
}
