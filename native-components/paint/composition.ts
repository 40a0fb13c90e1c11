import { intersect, overlap, type Rect } from '../../geometry/plane.js';
import type { Drawing } from './drawing.js';
import { boundsOf, type Group, type PaintItem } from './group.js';
import { borrow, copy, giveBack, pixelsCovering, type Sheet2D, withSettings } from './scratch.js';

/** Drawings that follow each other with no group's edge between them. */
interface Run {
  readonly drawings: Drawing[];
  /** In pixels. */
  area: Rect;
  plane?: Plane;
}

/** Runs that lie apart from each other, which Pixi can so draw in one go. */
export interface Plane {
  readonly runs: Run[];
  readonly sheet: Sheet2D;
}

type Step = Run | { readonly group: Group; readonly steps: readonly Step[] };

/**
 * Puts one area of one layer together where it has groups. Pixi draws each plane, and a 2D canvas then stacks the
 * runs in order, fading and filtering each group. A list of faded rows needs two or three planes, however long it is.
 */
export class Composition {
  readonly planes: Plane[] = [];
  private readonly steps: readonly Step[];
  private readonly runs: Run[] = [];

  constructor(
    items: readonly PaintItem[],
    private readonly layer: number,
    private readonly area: Rect,
    private readonly resolution: number,
  ) {
    this.steps = this.plan(items);
    if (this.steps.some((step) => 'group' in step)) for (const run of this.runs) this.findPlane(run);
  }

  /** False where Pixi can draw the area as it is. */
  get isNeeded(): boolean {
    return this.steps.some((step) => 'group' in step);
  }

  /** Call it once, when every plane has been drawn. */
  finish(context: CanvasRenderingContext2D): void {
    const { x, y, width, height } = this.area;
    const sheet = borrow(this.area);
    this.draw(sheet, this.steps);
    context.clearRect(x, y, width, height);
    copy({ context, area: this.area }, sheet);
    for (const each of [sheet, ...this.planes.map((plane) => plane.sheet)]) giveBack(each);
  }

  private pixelsOf(bounds: Rect): Rect {
    return intersect(this.area, pixelsCovering(bounds, this.resolution));
  }

  private plan(items: readonly PaintItem[]): Step[] {
    const steps: Step[] = [];
    for (const item of items) {
      if (!item.shownAt || !overlap(this.area, pixelsCovering(item.shownAt, this.resolution))) continue;
      const last = steps.at(-1);
      if ('items' in item) {
        const inner = this.plan(item.items);
        if (inner.length > 0 || (item.look && item.layer === this.layer))
          steps.push({ group: item, steps: inner });
      } else if (item.layer !== this.layer) continue;
      else if (last && 'drawings' in last) last.drawings.push(item);
      else {
        const run = { drawings: [item], area: this.area };
        steps.push(run);
        this.runs.push(run);
      }
    }
    return steps;
  }

  private findPlane(run: Run): void {
    run.area = this.pixelsOf(boundsOf(run.drawings)!);
    run.plane = this.planes.find(({ runs }) => runs.every(({ area }) => !overlap(area, run.area)));
    if (!run.plane) this.planes.push((run.plane = { runs: [], sheet: borrow(this.area) }));
    run.plane.runs.push(run);
  }

  private draw(target: Sheet2D, steps: readonly Step[]): void {
    for (const step of steps) {
      if ('group' in step) this.drawGroup(target, step.group, step.steps);
      else copy(target, step.plane!.sheet, step.area);
    }
  }

  private drawGroup(target: Sheet2D, { node, look, opacity, shownAt }: Group, steps: readonly Step[]): void {
    const area = this.pixelsOf(shownAt);
    if (look) {
      node.emit('effects', () => look.draw(target, area, opacity, (sheet) => this.draw(sheet, steps)));
    } else if (steps.length === 1 && 'drawings' in steps[0]!) {
      withSettings(target, { globalAlpha: opacity }, () => this.draw(target, steps));
    } else {
      const sheet = borrow(area);
      this.draw(sheet, steps);
      withSettings(target, { globalAlpha: opacity }, () => copy(target, sheet));
      giveBack(sheet);
    }
  }
}
