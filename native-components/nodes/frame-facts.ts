import { lengthIn } from '../base/layout-policy.js';
import { ORIGIN, type Point, type Size, transformPoint } from '../../geometry/plane.js';
import { type Length, LengthMetrics, LengthUnit } from '../base/length.js';
import { nameMissingMethods } from '../base/missing-methods.js';
import { unwrap } from '../base/resource.js';
import { perEdge } from '../tree/box-layout.js';
import type { UINode } from '../tree/ui-node.js';
import { coreOf } from './frame-core.js';

type Edges = Record<'top' | 'right' | 'bottom' | 'left', LengthMetrics>;

/** The methods that a subclass may supply. */
export const FRAME_HOOKS = ['onDraw', 'onMeasure', 'onLayout', 'onCreate', 'onDestroy'];

export const nodeOf = (frame: object): UINode | undefined => coreOf(frame)?.node;

function metricsOf(length: Length | undefined): LengthMetrics {
  const [, amount = '0', unit = 'vp'] =
    /^(-?[\d.]+)\s*(px|vp|fp|lpx|%)?$/i.exec(String(unwrap(length))) ?? [];
  if (unit === '%') return LengthMetrics.percent(Number(amount) / 100);
  return new LengthMetrics(Number(amount), LengthUnit[unit.toUpperCase() as keyof typeof LengthUnit]);
}

function edgesOf(frame: object, name: 'margin' | 'padding' | 'borderWidth'): Edges {
  const { top, right, bottom, left } = perEdge<Length>(nodeOf(frame)?.declared[name]);
  return { top: metricsOf(top), right: metricsOf(right), bottom: metricsOf(bottom), left: metricsOf(left) };
}

/** Where layout and scrolling have put it, before any transform. */
function inWindow(node: UINode | undefined): Point {
  if (!node?.parent) return node?.scene ? transformPoint(node.scene.toWindow, ORIGIN) : ORIGIN;
  const [{ x, y }, shift] = [inWindow(node.parent), node.parent.childShift];
  return { x: x + shift.x + node.offset.x, y: y + shift.y + node.offset.y };
}

/** What every FrameNode can tell of its component, as the last layout left it. Positions are in vp unless noted. */
export class FrameFacts {
  static {
    nameMissingMethods(this, 'FrameNode', FRAME_HOOKS);
  }

  getId(): string {
    return nodeOf(this)?.values.id ?? '';
  }

  getUniqueId(): number {
    return nodeOf(this)?.uniqueId ?? -1;
  }

  getNodeType(): string {
    return nodeOf(this)?.typeName ?? '';
  }

  getOpacity(): number {
    return Number(unwrap(nodeOf(this)?.values.opacity ?? 1));
  }

  isVisible(): boolean {
    const node = nodeOf(this);
    return node !== undefined && !node.values.visibility;
  }

  isClipToFrame(): boolean {
    return nodeOf(this)?.clips ?? false;
  }

  isAttached(): boolean {
    return nodeOf(this)?.scene !== undefined;
  }

  isOnMainTree(): boolean {
    return this.isAttached();
  }

  getCustomProperty(name: string): unknown {
    return nodeOf(this)?.values.customProperty?.findLast(([key]) => key === name)?.[1];
  }

  /** In px. */
  getMeasuredSize(): Size {
    const { size, runtime } = nodeOf(this) ?? {};
    return {
      width: (size?.width ?? 0) * (runtime?.density ?? 1),
      height: (size?.height ?? 0) * (runtime?.density ?? 1),
    };
  }

  /** In px, from the parent. */
  getLayoutPosition(): Point {
    const { offset = ORIGIN, runtime } = nodeOf(this) ?? {};
    return { x: offset.x * (runtime?.density ?? 1), y: offset.y * (runtime?.density ?? 1) };
  }

  getPositionToParent(): Point {
    const node = nodeOf(this);
    const { offset = ORIGIN } = node ?? {};
    const shift = node?.parent?.childShift ?? ORIGIN;
    return { x: offset.x + shift.x, y: offset.y + shift.y };
  }

  getPositionToWindow(): Point {
    return { ...inWindow(nodeOf(this)) };
  }

  /** The app's window fills the screen. */
  getPositionToScreen(): Point {
    return this.getPositionToWindow();
  }

  getGlobalPositionOnDisplay(): Point {
    return this.getPositionToWindow();
  }

  getPositionToParentWithTransform(): Point {
    const { e: x = 0, f: y = 0 } = nodeOf(this)?.transform ?? {};
    return { x, y };
  }

  getPositionToWindowWithTransform(): Point {
    const { e: x = 0, f: y = 0 } = nodeOf(this)?.toWindow() ?? {};
    return { x, y };
  }

  getPositionToScreenWithTransform(): Point {
    return this.getPositionToWindowWithTransform();
  }

  getUserConfigSize(): Record<keyof Size, LengthMetrics> {
    const { width, height } = nodeOf(this)?.declared ?? {};
    return { width: metricsOf(lengthIn(width)), height: metricsOf(lengthIn(height)) };
  }

  getUserConfigMargin(): Edges {
    return edgesOf(this, 'margin');
  }

  getUserConfigPadding(): Edges {
    return edgesOf(this, 'padding');
  }

  getUserConfigBorderWidth(): Edges {
    return edgesOf(this, 'borderWidth');
  }
}
