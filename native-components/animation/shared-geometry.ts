import { invert, multiply, ORIGIN, type Rect, transformRect, translation } from '../../geometry/plane.js';
import { exitOver } from '../tree/node-extras.js';
import { visualTransform } from '../tree/node-transform.js';
import type { Runtime } from '../tree/runtime.js';
import type { UINode } from '../tree/ui-node.js';
import { play } from './play.js';
import type { Timeline } from './timeline.js';

/** Moves and stretches a node between its own place and a rectangle of the window. */
function fly(node: UINode, other: Rect, timeline: Timeline, way: 'from' | 'to'): void {
  if (!node.parent || !node.scene) return;
  const { offset, parent } = node;
  play(node, 'flight', [timeline], ([progress = 1]) => {
    const place = translation(offset.x + parent.childShift.x, offset.y + parent.childShift.y);
    const toOwn = invert(multiply(parent.toWindow(), place));
    const own = transformRect(visualTransform(node), { ...ORIGIN, ...node.size });
    if (!toOwn || own.width * own.height === 0) return {};
    const [far, away] = [transformRect(toOwn, other), way === 'to' ? progress : 1 - progress];
    const at = (part: keyof Rect): number => own[part] + (far[part] - own[part]) * away;
    const [a, d] = [at('width') / own.width, at('height') / own.height];
    return { matrix: { a, b: 0, c: 0, d, e: at('x') - a * own.x, f: at('y') - d * own.y } };
  });
}

export interface Sharing {
  /** Nodes with the same id stand for one thing. */
  id(): string | undefined;
  /** Asked as the node comes and as it goes. Undefined for no flight. */
  timeline(): Timeline | undefined;
  /** Whether it flies from one that goes, though it was there all along. */
  follows(): boolean;
}

interface Member extends Sharing {
  readonly node: UINode;
  bounds(): Rect;
}

/** Pairs the components that `geometryTransition` or `sharedTransition` gives one id, as they come and go. */
export class SharedGeometry {
  private readonly members = new Set<Member>();
  /** Of the frame that is being built. */
  private readonly arrived = new Set<Member>();
  private readonly departed = new Map<string | undefined, { member: Member; bounds: Rect }>();

  constructor(private readonly runtime: Runtime) {}

  /** Until the result is called, which is when the node has left its scene or lost the attribute. */
  join(node: UINode, sharing: Sharing, isJoining: boolean): () => void {
    const scene = node.scene!;
    const bounds = (): Rect =>
      transformRect(multiply(scene.toWindow, node.toScene()), { ...ORIGIN, ...node.size });
    const member = { ...sharing, node, bounds };
    const stopWatching = scene.nodeExiting.subscribe((exiting) => exiting === node && this.depart(member));
    if (isJoining) this.arrive(member);
    this.members.add(member);
    return () => {
      stopWatching();
      if (node.scene) this.members.delete(member);
      else this.depart(member);
    };
  }

  private partnerOf(member: Member): Member | undefined {
    return [...this.members].findLast((other) => other !== member && other.id() === member.id());
  }

  private arrive(member: Member): void {
    const timeline = member.id() ? member.timeline() : undefined;
    if (!timeline) return;
    const [standing, release] = [this.partnerOf(member)?.bounds(), timeline.hold()];
    this.arrived.add(member);
    this.runtime.afterLayout(() => {
      const start = this.departed.get(member.id())?.bounds ?? standing;
      if (start?.width) fly(member.node, start, timeline, 'from');
      release();
      this.runtime.afterLayout(() => this.arrived.delete(member));
    });
  }

  private depart(member: Member): void {
    const id = this.members.delete(member) ? member.id() : undefined;
    const timeline = id ? member.timeline() : undefined;
    if (!timeline) return;
    const [bounds, release] = [member.bounds(), timeline.hold()];
    this.departed.set(id, { member, bounds });
    this.runtime.afterLayout(() => {
      const partner = this.partnerOf(member);
      if (partner && exitOver(member.node)) fly(member.node, partner.bounds(), timeline, 'to');
      if (partner?.follows() && !this.arrived.has(partner)) fly(partner.node, bounds, timeline, 'from');
      release();
      this.runtime.afterLayout(() => this.departed.delete(id));
    });
  }
}
