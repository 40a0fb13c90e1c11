import type { Size } from '../../../geometry/plane.js';
import type { Scene } from '../../tree/scene.js';

export interface SurfaceView {
  stretchTo(box: Size | undefined): void;
  dispose(): void;
}

/** Lets a component show another scene. The host supplies `open`, since the toolkit has no renderer of its own. */
export class SurfaceViews {
  open: ((scene: Scene, parent: HTMLElement) => SurfaceView) | undefined;
}
