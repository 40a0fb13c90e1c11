// `onMeasureSize` and `onPlaceChildren`: a struct lays out its own children. Lengths are in vp.
import { biggest, type Constraints } from '../../native-components/base/constraints.js';
import { clamp, type Insets, type Rect, type Size } from '../../geometry/plane.js';
import type { Length } from '../../native-components/base/length.js';
import { type NodeSetup, UINode } from '../../native-components/tree/ui-node.js';
import { unobserved } from './dependency.js';

type Limits = Partial<Record<'minWidth' | 'maxWidth' | 'minHeight' | 'maxHeight', Length>>;
type GeometryInfo = Size & Record<'borderWidth' | 'margin' | 'padding', Insets>;
type DirectionalEdges = Record<'start' | 'end' | 'top' | 'bottom', number>;

export interface LayoutHooks {
  onMeasureSize?: (
    self: GeometryInfo,
    children: LayoutChild[],
    constraint: Limits,
  ) => Partial<Size> | undefined;
  onPlaceChildren?: (self: GeometryInfo, children: LayoutChild[], constraint: Limits) => void;
}

export const hasCustomLayout = (struct: LayoutHooks): boolean =>
  Boolean(struct.onMeasureSize ?? struct.onPlaceChildren);

const directional = ({ left, right, top, bottom }: Insets): DirectionalEdges => ({
  start: left,
  end: right,
  top,
  bottom,
});

function paddingOf({ box: { inset, border } }: UINode): Insets {
  const edge = (name: keyof Insets): number => inset[name] - border[name];
  return { top: edge('top'), right: edge('right'), bottom: edge('bottom'), left: edge('left') };
}

/** ArkUI's `Measurable` and `Layoutable`. */
class LayoutChild {
  readonly uniqueId: number;

  constructor(
    private readonly node: UINode,
    private readonly room: Constraints,
    private readonly area?: Rect,
  ) {
    this.uniqueId = node.uniqueId;
  }

  get measureResult(): Size {
    return { ...this.node.size };
  }

  measure(limits: Limits = {}): Size {
    const { node } = this;
    const { percentWidth, percentHeight } = this.room;
    const maxWidth = node.vp(limits.maxWidth, percentWidth) ?? this.room.maxWidth;
    const maxHeight = node.vp(limits.maxHeight, percentHeight) ?? this.room.maxHeight;
    const offer = { maxWidth, maxHeight, percentWidth, percentHeight };
    const outer = node.layout(offer);
    // The limits hold the child's own size too, as `constraintSize` does.
    const width = clamp(node.size.width, node.vp(limits.minWidth, percentWidth) ?? 0, maxWidth);
    const height = clamp(node.size.height, node.vp(limits.minHeight, percentHeight) ?? 0, maxHeight);
    const withMargin = (side: keyof Size, length: number): number | undefined =>
      length === node.size[side] ? undefined : length + outer[side] - node.size[side];
    node.layout({ ...offer, width: withMargin('width', width), height: withMargin('height', height) });
    return this.measureResult;
  }

  layout({ x, y }: { x?: Length; y?: Length } = {}): void {
    const { node, area } = this;
    if (area)
      node.place({ x: area.x + (node.vp(x, area.width) ?? 0), y: area.y + (node.vp(y, area.height) ?? 0) });
  }

  getMargin(): DirectionalEdges {
    return directional(this.node.box.margin);
  }

  getPadding(): DirectionalEdges {
    return directional(paddingOf(this.node));
  }

  getBorderWidth(): DirectionalEdges {
    return directional(this.node.box.border);
  }
}

export class CustomLayoutNode extends UINode {
  private room!: Constraints;

  constructor(
    setup: NodeSetup,
    private readonly hooks: LayoutHooks,
  ) {
    super(setup);
  }

  protected override measure(room: Constraints): Size {
    this.room = room;
    if (!this.hooks.onMeasureSize) return super.measure(room);
    const known = { width: room.width ?? this.size.width, height: room.height ?? this.size.height };
    const size = this.ask('onMeasureSize', known) as Partial<Size> | undefined;
    return { width: Math.max(0, this.vp(size?.width) ?? 0), height: Math.max(0, this.vp(size?.height) ?? 0) };
  }

  protected override arrange(area: Rect): void {
    if (this.hooks.onPlaceChildren) this.ask('onPlaceChildren', this.size, area);
    else super.arrange(area);
  }

  private ask(hook: keyof LayoutHooks, size: Size, area?: Rect): unknown {
    const { room, box } = this;
    const self = { ...size, borderWidth: box.border, margin: box.margin, padding: paddingOf(this) };
    const children = this.children.map((child) => new LayoutChild(child, room, area));
    const { width: maxWidth, height: maxHeight } = biggest(room);
    const limits = { minWidth: 0, minHeight: 0, maxWidth, maxHeight };
    return unobserved(() => this.emit(hook, () => this.hooks[hook]?.(self, children, limits)));
  }
}
