import { Direction, type Edges, type Position } from '../base/box-options.js';
import type { Constraints } from '../base/constraints.js';
import { clamp, type Insets, NO_INSETS, type Point, type Rect, type Size } from '../../geometry/plane.js';
import { LayoutPolicy } from '../base/layout-policy.js';
import type { Length } from '../base/length.js';
import { isResource } from '../base/resource.js';
import { isPlainObject } from '../base/snapshot.js';
import { awaitsParent, measureForMatching } from './match-parent.js';
import type { UINode } from './ui-node.js';

export interface Box {
  readonly size: Size;
  readonly margin: Insets;
  readonly border: Insets;
  /** Border and padding together. */
  readonly inset: Insets;
}

/** Spreads one value, or an object of them, over the four edges. */
export function perEdge<T>(
  given: T | Edges<T> | undefined,
  rightToLeft = false,
): Record<keyof Insets, T | undefined> {
  if (!isPlainObject(given) || isResource(given)) {
    const all = given as T | undefined;
    return { top: all, right: all, bottom: all, left: all };
  }
  const { top, right, bottom, left, start, end } = given as Edges<T>;
  return {
    top,
    right: (rightToLeft ? start : end) ?? right,
    bottom,
    left: (rightToLeft ? end : start) ?? left,
  };
}

export function toInsets(
  node: UINode,
  given: Length | Edges | undefined,
  whole: number,
  least: number,
): Insets {
  if (given === undefined) return NO_INSETS;
  const edges = perEdge<Length>(given, node.values.direction === Direction.Rtl);
  const edge = (name: keyof Insets): number => Math.max(least, node.vp(edges[name], whole) ?? 0);
  return { top: edge('top'), right: edge('right'), bottom: edge('bottom'), left: edge('left') };
}

const across = ({ left, right }: Insets): number => left + right;
const down = ({ top, bottom }: Insets): number => top + bottom;
const usableSize = (length: number | undefined): number | undefined =>
  length !== undefined && length >= 0 && length < Infinity ? length : undefined;

/** The size that the node asks for along one side, if its content does not decide. `whole` is what 100% means. */
function ownSize(
  node: UINode,
  side: keyof Size,
  given: Length | LayoutPolicy | undefined,
  whole: number,
  margins: number,
): number | undefined {
  if (!(given instanceof LayoutPolicy)) return usableSize(node.vp(given, whole));
  if (given !== LayoutPolicy.matchParent) return undefined;
  return awaitsParent(node, side) ? 0 : Math.max(0, whole - margins);
}

/**
 * ArkUI's box model: `width` and `height` take in padding and border, and only `constraintSize` limits them.
 * A percentage refers to the nearest ancestor whose size does not depend on its content.
 */
export function measureBox(
  node: UINode,
  offered: Constraints,
  measureContent: (room: Constraints) => Size,
  values: UINode['values'] = node.values,
): Box {
  const { percentWidth, percentHeight } = offered;
  const margin = toInsets(node, values.margin, percentWidth, -Infinity);
  const border = toInsets(node, values.borderWidth, percentWidth, 0);
  const padding = toInsets(node, values.padding, percentWidth, 0);
  const safe = toInsets(node, values.safeAreaPadding, percentWidth, 0);
  const inset: Insets = {
    top: border.top + padding.top + safe.top,
    right: border.right + padding.right + safe.right,
    bottom: border.bottom + padding.bottom + safe.bottom,
    left: border.left + padding.left + safe.left,
  };
  const limits = values.constraintSize;
  const limitWidth = (length: number): number =>
    clamp(
      length,
      node.vp(limits?.minWidth, percentWidth) ?? 0,
      node.vp(limits?.maxWidth, percentWidth) ?? Infinity,
    );
  const limitHeight = (length: number): number =>
    clamp(
      length,
      node.vp(limits?.minHeight, percentHeight) ?? 0,
      node.vp(limits?.maxHeight, percentHeight) ?? Infinity,
    );
  const { fixAtIdealSize } = LayoutPolicy;
  const maxWidth = limitWidth(values.width === fixAtIdealSize ? Infinity : offered.maxWidth - across(margin));
  const maxHeight = limitHeight(
    values.height === fixAtIdealSize ? Infinity : offered.maxHeight - down(margin),
  );

  let width =
    offered.width === undefined
      ? ownSize(node, 'width', values.width, percentWidth, across(margin))
      : offered.width - across(margin);
  let height =
    offered.height === undefined
      ? ownSize(node, 'height', values.height, percentHeight, down(margin))
      : offered.height - down(margin);
  const ratio = values.aspectRatio ?? 0;
  if (ratio > 0) {
    if (offered.height !== undefined && offered.width === undefined) width = undefined;
    width ??= height === undefined ? Math.min(maxWidth, maxHeight * ratio) : height * ratio;
    if (!Number.isFinite(width)) width = percentWidth;
    height = limitWidth(width) / ratio;
  }
  if (width !== undefined) width = Math.max(limitWidth(width), across(inset));
  if (height !== undefined) height = Math.max(limitHeight(height), down(inset));

  const insideWidth = (outside: number): number => Math.max(0, outside - across(inset));
  const insideHeight = (outside: number): number => Math.max(0, outside - down(inset));
  const room: Constraints = {
    width: width === undefined ? undefined : insideWidth(width),
    height: height === undefined ? undefined : insideHeight(height),
    maxWidth: insideWidth(width ?? maxWidth),
    maxHeight: insideHeight(height ?? maxHeight),
    percentWidth: insideWidth(width ?? Math.min(percentWidth, maxWidth)),
    percentHeight: insideHeight(height ?? Math.min(percentHeight, maxHeight)),
  };
  const content = measureForMatching(node, room, measureContent);
  const size = {
    width: width ?? limitWidth(Math.min(maxWidth, content.width + across(inset))),
    height: height ?? limitHeight(Math.min(maxHeight, content.height + down(inset))),
  };
  return { size, margin, border, inset };
}

/** Where `position` puts a child's margin box, within its parent's content area. */
export function positionWithin(area: Rect, child: UINode): Point {
  const given: Position & Edges = child.values.position ?? {};
  const along = (near: Length | undefined, far: Length | undefined, whole: number, own: number): number => {
    const fromFar = child.vp(far, whole);
    return child.vp(near, whole) ?? (fromFar === undefined ? 0 : whole - own - fromFar);
  };
  const { width, height } = child.outerSize;
  return {
    x: area.x + along(given.x ?? given.start ?? given.left, given.end ?? given.right, area.width, width),
    y: area.y + along(given.y ?? given.top, given.bottom, area.height, height),
  };
}
