import type { Margin } from '../../../base/box-options.js';
import { clamp } from '../../../../geometry/plane.js';
import type { Length } from '../../../base/length.js';
import { Signal } from '../../../base/signal.js';

export interface SectionOptions {
  itemsCount: number;
  crossCount?: number;
  columnsGap?: Length;
  rowsGap?: Length;
  margin?: Length | Margin;
  /** Decides an item's length, so that the WaterFlow can pass it without building it. */
  onGetItemMainSizeByIndex?: (index: number) => number;
}

/** Under a symbol, so that a state's proxy reaches the same object. */
export const SECTIONS = /* @__PURE__ */ Symbol('sections');

/** Divides the items of a WaterFlow into runs, each with its own number of lanes. */
export class WaterFlowSections {
  readonly [SECTIONS] = { list: [] as readonly SectionOptions[], changed: new Signal() };

  /** As an array's. It gives false, and changes nothing, if an `itemsCount` is not a whole number from 0. */
  splice(start: number, deleteCount = Infinity, sections: readonly SectionOptions[] = []): boolean {
    if (!sections.every((section) => Number.isInteger(section?.itemsCount) && section.itemsCount >= 0))
      return false;
    this[SECTIONS].list = this[SECTIONS].list.toSpliced(
      start,
      deleteCount,
      ...sections.map((section) => ({ ...section })),
    );
    this[SECTIONS].changed.emit();
    return true;
  }

  push(section: SectionOptions): boolean {
    return this.splice(Infinity, 0, [section]);
  }

  update(index: number, section: SectionOptions): boolean {
    return this.splice(index < 0 ? clamp(index + this.length(), 0, Infinity) : index, 1, [section]);
  }

  values(): SectionOptions[] {
    return this[SECTIONS].list.map((section) => ({ ...section }));
  }

  length(): number {
    return this[SECTIONS].list.length;
  }
}
