import type { TouchType } from '../../native-components/input/events.js';
import type { Sample, TouchSample } from '../../native-components/input/samples.js';
import { SceneInput } from '../../native-components/input/scene-input.js';
import { IDENTITY, invert, type Matrix, multiply, scaling, transformPoint } from '../../geometry/plane.js';
import { Ruler } from '../../web-content/tags/measure.js';
import type { SceneView } from '../surfaces/scene-view.js';
import type { Contact } from './browser/receiver.js';

/** Gives contacts straight to the components that a view shows, however its element is placed or scaled. */
export class SceneFeed {
  readonly input: SceneInput;
  private readonly stopWatchingCursor: () => void;
  private lastTime = 0;

  constructor(
    readonly view: SceneView,
    showCursor: (cursor: string) => void,
  ) {
    this.input = view.scene.service(SceneInput);
    this.stopWatchingCursor = this.input.watchCursor(() => showCursor(this.input.cursor));
  }

  sample(contact: Contact, toScene: Matrix = this.toScene()): Sample {
    // The app may post what it hears to a BuilderNode, which refuses a repeated time. The browser's clock is coarse.
    const time = (this.lastTime = Math.max(contact.time, this.lastTime + 0.001));
    const { sourceTool, pressure, tiltX, tiltY, modifiers } = contact;
    return { ...transformPoint(toScene, contact), time, sourceTool, pressure, tiltX, tiltY, modifiers };
  }

  touch(type: TouchType, id: number, contact: Contact): boolean {
    const toScene = this.toScene();
    const sample: TouchSample = {
      ...this.sample(contact, toScene),
      type,
      id,
      width: contact.width * Math.hypot(toScene.a, toScene.b),
      height: contact.height * Math.hypot(toScene.c, toScene.d),
      history: contact.history.map((point) => ({ ...transformPoint(toScene, point), time: point.time })),
    };
    return this.input.touch(sample);
  }

  hover(contact: Contact): void {
    this.input.hover(this.sample(contact));
  }

  wheel(contact: Contact, deltaX: number, deltaY: number): boolean {
    return this.input.wheel({ ...this.sample(contact), deltaX, deltaY });
  }

  dispose(): void {
    this.stopWatchingCursor();
  }

  /** From the viewport of the view's document. Measured for each event, as the view may be moving. */
  private toScene(): Matrix {
    const { width, height, matrix } = new Ruler().inOwnDocument(this.view.stage);
    const { size } = this.view.scene;
    const stretch = scaling(width > 0 ? size.width / width : 1, height > 0 ? size.height / height : 1);
    return multiply(stretch, invert(matrix) ?? IDENTITY);
  }
}
