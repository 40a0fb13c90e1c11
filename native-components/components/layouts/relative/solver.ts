import { lengthIn } from '../../../base/layout-policy.js';
import type { AlignRule } from '../../../attributes/relative-attributes.js';
import { Axis, HorizontalAlign } from '../../../base/alignment.js';
import { Visibility } from '../../../base/box-options.js';
import { type Constraints } from '../../../base/constraints.js';
import type { Size } from '../../../../geometry/plane.js';
import type { UINode } from '../../../tree/ui-node.js';
import type { Anchors } from './anchors.js';
import { type Chain, chainSpacing } from './chains.js';
import { axisOf, BarrierDirection, CONTAINER_ID, type Dimension, marginsOf, rulesOf } from './rules.js';

const isGone = (child: UINode): boolean => child.values.visibility === Visibility.None;
const sum = (lengths: readonly number[]): number => lengths.reduce((total, length) => total + length, 0);

/**
 * Sizes and places the children of a RelativeContainer, each when it is first asked for. It is good for one layout,
 * of anchors that have no circle. Positions are those of margin boxes, from the corner of the content box.
 */
export class RelativeSolver {
  private readonly starts = { width: new Map<UINode, number>(), height: new Map<UINode, number>() };
  private readonly sizes = new Map<UINode, Size>();
  private readonly measuring = new Set<UINode>();

  constructor(
    private readonly container: UINode,
    private readonly anchors: Anchors,
    private readonly whole: Size,
    private readonly offered: Constraints,
  ) {}

  /** With its margins. */
  sizeOf(child: UINode): Size {
    if (isGone(child)) return { width: 0, height: 0 };
    // A weighted member of a chain may be asked for its height while its share is being worked out.
    if (this.measuring.has(child)) return child.layout(this.offered);
    if (!this.sizes.has(child)) {
      this.measuring.add(child);
      const [width, height] = [this.decided(child, 'width'), this.decided(child, 'height')];
      this.sizes.set(child, child.layout({ ...this.offered, width, height }));
      this.measuring.delete(child);
    }
    return this.sizes.get(child)!;
  }

  startOf(child: UINode, dimension: Dimension): number {
    const [starts, chain] = [this.starts[dimension], this.anchors.chains[dimension].get(child)];
    if (!starts.has(child)) {
      if (chain) this.placeChain(chain, dimension);
      else starts.set(child, this.place(child, dimension));
    }
    return starts.get(child)!;
  }

  /** The length that its anchors, or its weight in a chain, give a child. */
  private decided(child: UINode, dimension: Dimension): number | undefined {
    const chain = this.anchors.chains[dimension].get(child);
    if (chain) return this.shareOf(child, chain, dimension);
    if (child.vp(lengthIn(child.values[dimension])) !== undefined) return undefined;
    const [near, middle, far] = this.linesOf(child, dimension);
    if (near !== undefined && middle !== undefined) return Math.max(0, 2 * (middle - near));
    if (far === undefined) return undefined;
    if (near !== undefined) return Math.max(0, far - near);
    return middle === undefined ? undefined : Math.max(0, 2 * (far - middle));
  }

  private place(child: UINode, dimension: Dimension): number {
    const length = this.sizeOf(child)[dimension];
    const [near, middle, far] = this.linesOf(child, dimension);
    if (near !== undefined && far !== undefined && middle === undefined)
      return near + (far - near - length) * rulesOf(child, dimension).bias;
    if (near !== undefined) return near;
    if (middle !== undefined) return middle - length / 2;
    // A margin is a distance from an anchor, so with none it has no effect.
    return far === undefined ? -marginsOf(child, dimension)[0] : far - length;
  }

  private chainEnds({ members }: Chain, dimension: Dimension): [number, number] {
    return [
      this.lineOf(rulesOf(members[0]!, dimension).near, dimension) ?? 0,
      this.lineOf(rulesOf(members.at(-1)!, dimension).far, dimension) ?? this.whole[dimension],
    ];
  }

  private shareOf(child: UINode, chain: Chain, dimension: Dimension): number | undefined {
    const weightOf = (member: UINode): number => (isGone(member) ? 0 : rulesOf(member, dimension).weight);
    if (weightOf(child) === 0) return undefined;
    const [start, end] = this.chainEnds(chain, dimension);
    const taken = sum(chain.members.map((member) => (weightOf(member) ? 0 : this.sizeOf(member)[dimension])));
    return (Math.max(0, end - start - taken) * weightOf(child)) / sum(chain.members.map(weightOf));
  }

  private placeChain(chain: Chain, dimension: Dimension): void {
    const { members, style } = chain;
    const [start, end] = this.chainEnds(chain, dimension);
    const free = end - start - sum(members.map((member) => this.sizeOf(member)[dimension]));
    const count = members.filter((member) => !isGone(member)).length;
    const [lead, gap] = chainSpacing(style, free, count, rulesOf(members[0]!, dimension).bias);
    let at = start + lead;
    for (const member of members) {
      this.starts[dimension].set(member, at);
      if (!isGone(member)) at += this.sizeOf(member)[dimension] + gap;
    }
  }

  private linesOf(child: UINode, dimension: Dimension): (number | undefined)[] {
    const { near, middle, far } = rulesOf(child, dimension);
    return [near, middle, far].map((rule) => this.lineOf(rule, dimension));
  }

  /** Undefined where the anchor is not there, as when an `if` has not built it. */
  private lineOf(rule: AlignRule | undefined, dimension: Dimension): number | undefined {
    if (!rule) return undefined;
    const share = ((rule.align ?? HorizontalAlign.Start) - HorizontalAlign.Start) / 2;
    if (rule.anchor === CONTAINER_ID) return this.whole[dimension] * share;
    const sibling = this.anchors.components.get(rule.anchor);
    if (sibling) return this.within(sibling, dimension, share);
    return this.guideLineAt(rule.anchor, dimension) ?? this.barrierAt(rule.anchor, dimension);
  }

  /** A place in a child's border box, from 0 for its start to 1 for its end. */
  private within(child: UINode, dimension: Dimension, share: number): number {
    const start = this.startOf(child, dimension);
    return isGone(child) ? start : start + marginsOf(child, dimension)[0] + child.size[dimension] * share;
  }

  private guideLineAt(id: string, dimension: Dimension): number | undefined {
    const line = this.anchors.guideLines.get(id);
    if (!line) return undefined;
    if ((line.direction ?? Axis.Vertical) === axisOf(dimension)) return 0;
    const whole = this.whole[dimension];
    const fromEnd = this.container.vp(line.position?.end, whole);
    return this.container.vp(line.position?.start, whole) ?? (fromEnd === undefined ? 0 : whole - fromEnd);
  }

  private barrierAt(id: string, dimension: Dimension): number | undefined {
    const barrier = this.anchors.barriers.get(id);
    if (!barrier) return undefined;
    const side: number = barrier.localizedDirection ?? barrier.direction ?? BarrierDirection.LEFT;
    const referenced = this.anchors.referencedBy(barrier).filter((child) => !isGone(child));
    if (side < BarrierDirection.TOP !== (dimension === 'width') || referenced.length === 0) return 0;
    const edges = referenced.map((child) => this.within(child, dimension, side % 2));
    return side % 2 ? Math.max(...edges) : Math.min(...edges);
  }
}
