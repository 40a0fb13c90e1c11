import { sameValue } from '../base/snapshot.js';
import type { Drawing } from './drawing.js';
import type { Pass } from './node-painter.js';

/** A smaller subtree is quick enough to walk at each painting. */
export const LARGE_SUBTREE = 200;

/** What a large subtree last added to a pass. While nothing in it or round it changes, it need not be walked. */
export class RestingSubtree {
  private constructor(
    private readonly key: unknown,
    private readonly drawings: readonly Drawing[],
    private readonly size: number,
  ) {}

  /** Runs `walk`. Gives undefined if the subtree is small, or has DOM elements or groups, which a pass must see. */
  static record(pass: Pass, key: () => unknown, walk: () => void): RestingSubtree | undefined {
    const others = (): number => pass.islands.length + pass.backdrops.length + pass.wholes.length;
    const [visited, drawings, items, before] = [
      pass.visited,
      pass.drawings.length,
      pass.items.length,
      others(),
    ];
    const version = pass.scene.version;
    walk();
    const size = pass.visited - visited;
    if (size < LARGE_SUBTREE || others() !== before || pass.scene.version !== version) return undefined;
    if (pass.items.slice(items).some((item) => 'items' in item)) return undefined;
    return new RestingSubtree(key(), pass.drawings.slice(drawings), size);
  }

  /** Adds the same again and gives true, unless `key` has changed. */
  replay(pass: Pass, key: unknown): boolean {
    if (!sameValue(key, this.key)) return false;
    pass.visited += this.size;
    for (const drawing of this.drawings.filter(({ shownAt }) => shownAt)) {
      pass.drawings.push(drawing);
      pass.items.push(drawing);
    }
    return true;
  }
}
