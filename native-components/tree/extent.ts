import type { Length } from '../base/length.js';
import type { UINode } from './ui-node.js';

/** In vp. A length that is missing, negative or endless is 0. */
export function extent(node: UINode, length: Length | undefined, whole = 0): number {
  const vp = node.vp(length, whole) ?? 0;
  return vp > 0 && vp < Infinity ? vp : 0;
}
