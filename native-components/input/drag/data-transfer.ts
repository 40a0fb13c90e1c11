import type { Point } from '../../../geometry/plane.js';
import type { DragImage } from './drag-events.js';

/** What the universal drag events carry from `dragstart` to `drop` and `dragend`. */
export class DataTransfer {
  private readonly items = new Map<string, unknown>();

  constructor(private readonly useImage: (image: DragImage, grip: Point) => boolean) {}

  /** Adds a value or replaces the key's last one. False if the key is not a string. */
  setData(key: string, value: unknown): boolean {
    if (typeof key !== 'string') return false;
    this.items.set(key, value);
    return true;
  }

  /** Gives `''` for a key that has no value. */
  getData(key: string): unknown {
    return this.items.has(key) ? this.items.get(key) : '';
  }

  /** Deletes one key's value, or with no key all of them. False if that key had none. */
  clearData(key?: string | null): boolean {
    if (key != null) return this.items.delete(key);
    this.items.clear();
    return true;
  }

  /** Shows a pixel map as the preview, held at this offset in px. False outside `dragstart`, or with no image. */
  setDragImage(pixelMap: DragImage, offsetX: number, offsetY: number): boolean {
    return Boolean(pixelMap) && this.useImage(pixelMap, { x: offsetX, y: offsetY });
  }
}
