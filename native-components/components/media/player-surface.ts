import { biggest, type Constraints } from '../../base/constraints.js';
import type { Size } from '../../../geometry/plane.js';
import type { Brush } from '../../paint/brush.js';
import type { Runtime } from '../../tree/runtime.js';
import { Scene } from '../../tree/scene.js';
import { UINode } from '../../tree/ui-node.js';
import type { Playback } from './playback.js';

class PictureNode extends UINode {
  override readonly paintsWhileHidden = true;
  element: HTMLElement | undefined;

  override paint(brush: Brush): void {
    if (this.element) brush.element(this.element, { interactive: false });
  }

  protected override measure(room: Constraints): Size {
    return biggest(room);
  }
}

/** What a player draws into one surface: a scene that holds its video, or the last frame that it showed. */
export class PlayerSurface {
  private readonly scene: Scene;
  private readonly node: PictureNode;
  private readonly unpublish: () => void;

  constructor(
    runtime: Runtime,
    surfaceId: string,
    private readonly playback: Playback,
  ) {
    this.scene = new Scene(runtime);
    this.node = new PictureNode({ runtime, typeName: 'AVPlayer', table: {} });
    this.node.declare([], {});
    this.scene.root.setChildren([this.node]);
    this.show(playback.element);
    this.unpublish = runtime.surfaces.publish(surfaceId, this.scene);
  }

  /** Leaves a still of the current frame, as a device's surface keeps its last buffer. */
  freeze(): void {
    if (this.node.element !== this.playback.element) return;
    const still = document.createElement('canvas');
    still.style.cssText = this.playback.element.style.cssText;
    this.playback.copyFrame(still);
    this.show(still);
  }

  dispose(): void {
    this.unpublish();
    this.scene.dispose();
  }

  private show(element: HTMLElement): void {
    this.node.element?.remove();
    element.remove();
    this.node.element = element;
    this.node.invalidate('paint');
  }
}
