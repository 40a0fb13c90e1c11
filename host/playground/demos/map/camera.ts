import type { Size } from '../../../index.js';
import { type Spot, TOWN_SIDE } from './town.js';

/** In vp per metre. */
const CLOSEST = 3;

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));

/** Which part of the town a view shows. It never looks past the town's edge. */
export class Camera {
  /** The spot in the middle of the view. */
  center: Spot = [1290, 1130];
  /** In vp per metre. */
  zoom = 0.32;
  private view: Size = { width: 0, height: 0 };

  resize(view: Size): void {
    this.view = view;
    this.lookAt(this.center, this.zoom);
  }

  lookAt([x, y]: Spot, zoom: number = this.zoom): void {
    this.zoom = this.limit(zoom);
    const within = (along: number, seen: number): number => clamp(along, seen / 2, TOWN_SIDE - seen / 2);
    this.center = [within(x, this.view.width / this.zoom), within(y, this.view.height / this.zoom)];
  }

  toView([x, y]: Spot): Spot {
    const { center, zoom, view } = this;
    return [(x - center[0]) * zoom + view.width / 2, (y - center[1]) * zoom + view.height / 2];
  }

  /** Moves the town by this many vp. */
  panBy(dx: number, dy: number): void {
    this.lookAt([this.center[0] - dx / this.zoom, this.center[1] - dy / this.zoom]);
  }

  /** What is under the point of the view stays there. False if the zoom is at its limit. */
  zoomBy(factor: number, [x, y]: Spot = [this.view.width / 2, this.view.height / 2]): boolean {
    const zoom = this.limit(this.zoom * factor);
    const shift = 1 / this.zoom - 1 / zoom;
    this.lookAt(
      [
        this.center[0] + (x - this.view.width / 2) * shift,
        this.center[1] + (y - this.view.height / 2) * shift,
      ],
      zoom,
    );
    return shift !== 0;
  }

  private limit(zoom: number): number {
    return clamp(zoom, Math.max(this.view.width, this.view.height, 1) / TOWN_SIDE, CLOSEST);
  }
}
