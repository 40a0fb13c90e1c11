import type { UINode } from '../../../tree/ui-node.js';
import { type Chain, findChains } from './chains.js';
import {
  type BarrierStyle,
  CONTAINER_ID,
  type Dimension,
  DIMENSIONS,
  type GuideLineStyle,
  rulesOf,
} from './rules.js';

/** What the ids in a RelativeContainer stand for. A component wins over a guideline, and that over a barrier. */
export class Anchors {
  readonly components = new Map<string, UINode>();
  readonly guideLines: ReadonlyMap<string, GuideLineStyle>;
  readonly barriers: ReadonlyMap<string, BarrierStyle>;
  readonly chains: Record<Dimension, ReadonlyMap<UINode, Chain>>;

  constructor(
    readonly children: readonly UINode[],
    guideLines: readonly GuideLineStyle[] = [],
    barriers: readonly BarrierStyle[] = [],
  ) {
    for (const child of children) if (child.values.id) this.components.set(child.values.id, child);
    this.guideLines = new Map(guideLines.map((line) => [line.id, line]));
    this.barriers = new Map(barriers.map((barrier) => [barrier.id, barrier]));
    this.chains = {
      width: findChains(children, 'width', this.components),
      height: findChains(children, 'height', this.components),
    };
  }

  usesContainer(dimension: Dimension): boolean {
    return this.children.some((child) => {
      const { near, middle, far } = rulesOf(child, dimension);
      return [near, middle, far].some((rule) => rule?.anchor === CONTAINER_ID);
    });
  }

  /** Children whose anchors lead back to themselves, in order. As on a device, both dimensions count together. */
  findCircle(): UINode[] | undefined {
    const [path, done] = [[] as UINode[], new Set<UINode>()];
    const visit = (child: UINode): UINode[] | undefined => {
      if (path.includes(child)) return path.slice(path.indexOf(child));
      if (done.has(child)) return undefined;
      done.add(child);
      path.push(child);
      const circle = search(this.neededBy(child));
      path.pop();
      return circle;
    };
    const search = (nodes: readonly UINode[]): UINode[] | undefined =>
      nodes.reduce<UINode[] | undefined>((found, node) => found ?? visit(node), undefined);
    return search(this.children);
  }

  referencedBy({ referencedId = [] }: Partial<BarrierStyle>): UINode[] {
    return referencedId.flatMap((id) => this.components.get(id) ?? []);
  }

  private neededBy(child: UINode): UINode[] {
    return DIMENSIONS.flatMap((dimension) => {
      const members = this.chains[dimension].get(child)?.members;
      const { near, middle, far } = rulesOf(child, dimension);
      const rules = members
        ? [rulesOf(members[0]!, dimension).near, rulesOf(members.at(-1)!, dimension).far]
        : [near, middle, far];
      return rules.flatMap((rule) => {
        if (!rule) return [];
        const barrier = this.guideLines.has(rule.anchor) ? undefined : this.barriers.get(rule.anchor);
        return this.components.get(rule.anchor) ?? this.referencedBy(barrier ?? {});
      });
    });
  }
}
