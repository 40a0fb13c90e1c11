import type { Length } from './length.js';

/** A `width` or `height` that follows the parent or the content. */
export class LayoutPolicy {
  /** The parent's content area. A parent with no size of its own gets one from its other children first. */
  static readonly matchParent: LayoutPolicy = new LayoutPolicy('matchParent');
  /** The content's size, as far as the parent has room. */
  static readonly wrapContent: LayoutPolicy = new LayoutPolicy('wrapContent');
  /** The content's size, even if that is more than the parent has. */
  static readonly fixAtIdealSize: LayoutPolicy = new LayoutPolicy('fixAtIdealSize');

  private constructor(readonly name: string) {}
}

/** A `width` or `height` if it is a length, and undefined if it is a policy. */
export const lengthIn = (size: Length | LayoutPolicy | undefined): Length | undefined =>
  size instanceof LayoutPolicy ? undefined : size;
