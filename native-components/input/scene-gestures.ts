import { GestureArena } from '../gestures/arena.js';
import type { Contestant } from '../gestures/contestant.js';
import type { Finger } from '../gestures/finger.js';
import type { Scene } from '../tree/scene.js';
import type { UINode } from '../tree/ui-node.js';
import { type BoundRecognizer, NodeGestures } from './node-gestures.js';
import { encloses } from './node-input.js';

export interface Entrant extends BoundRecognizer {
  readonly host: NodeGestures;
}

function withoutRepeats(entrants: readonly Entrant[]): Entrant[] {
  return entrants.filter(
    (entrant) =>
      !entrant.binding.innermostOnly ||
      entrant === entrants.find(({ binding }) => binding.key === entrant.binding.key),
  );
}

/** A scene's arena and its nodes' recognisers. Scenes do not compete with each other. */
export class SceneGestures {
  readonly arena = new GestureArena<Contestant>();
  private readonly hosts = new WeakMap<UINode, NodeGestures>();

  constructor(
    private readonly scene: Scene,
    private readonly beginDrag: (node: UINode, finger: Finger) => void,
  ) {}

  /**
   * The gestures along a hit path, in the order in which they hear of each change. That order settles ties:
   * priority gestures from the outside in, then the rest from the inside out.
   */
  along(path: readonly UINode[], maskers: readonly UINode[] = []): Entrant[] {
    const all = path.flatMap((node) => {
      const host = this.hostFor(node);
      return host.refresh().map((bound) => ({ ...bound, host }));
    });
    const masks = [...maskers, ...all.filter(({ binding }) => binding.masks).map(({ host }) => host.node)];
    const entrants = withoutRepeats(
      all.filter(({ host }) => !masks.some((mask) => encloses(mask, host.node.parent))),
    );
    const depthOrder = (entrant: Entrant): number => path.indexOf(entrant.host.node);
    const priority = entrants.filter(({ binding }) => binding.priority);
    return [
      ...priority.sort((one, other) => depthOrder(other) - depthOrder(one)),
      ...entrants.filter(({ binding }) => !binding.priority),
    ];
  }

  /** Those that compete for a new press. */
  forPress(path: readonly UINode[]): Entrant[] {
    const entrants = this.along(
      path,
      path.filter((node) => node.input?.capturesPress?.()),
    );
    for (const { host } of entrants) {
      host.path = path.filter((node) => encloses(node, host.node) || encloses(host.node, node));
    }
    return entrants;
  }

  /** Ends what outlasts its fingers, such as the wait for a second tap. */
  abortAll(): void {
    this.arena.dismissAll();
    for (const winner of this.arena.members) winner.abort();
  }

  hostFor(node: UINode): NodeGestures {
    let host = this.hosts.get(node);
    if (!host) this.hosts.set(node, (host = new NodeGestures(node, this.scene, this.arena, this.beginDrag)));
    return host;
  }
}
