import {
  type GestureEvent,
  GestureGroup,
  GestureMode,
  KeyCode,
  type KeyEvent,
  KeyType,
  PanGesture,
  PinchGesture,
  type PixiBrush,
  PixiComponent,
  pixiComponent,
  type PixiFocus,
  type PixiInput,
  type PixiSemantics,
  TapGesture,
} from '../../../index.js';
import { Camera } from './camera.js';
import { drawMarks, PIN_RISE } from './draw-marks.js';
import { drawTown } from './draw-town.js';
import { type Place, PLACES, type Spot } from './town.js';

export interface MapViewProps {
  /** Each step up doubles the zoom, and each step down halves it. */
  zoomSteps: number;
  /** The id of the place to mark and move to. */
  selected?: string | undefined;
  onSelect?: ((id: string) => void) | undefined;
}

/** In ms. */
const [FLIGHT_TIME, COASTING_TIME] = [350, 250];
/** In vp. */
const [KEY_STEP, PIN_REACH] = [60, 22];

class MapViewComponent extends PixiComponent<MapViewProps> {
  private readonly town = drawTown();
  private readonly camera = new Camera();
  private last = { offsetX: 0, offsetY: 0, scale: 1 };
  private stopMoving: (() => void) | undefined;

  override get input(): PixiInput {
    const pan = PanGesture()
      .onActionStart(() => (this.last = { ...this.last, offsetX: 0, offsetY: 0 }))
      .onActionUpdate((event) => this.pan(event))
      .onActionEnd((event) => this.coast(event));
    const pinch = PinchGesture()
      .onActionStart(() => (this.last = { ...this.last, scale: 1 }))
      .onActionUpdate((event) => this.pinch(event));
    const tap = TapGesture().onAction(({ tapLocation }) => {
      const place = this.placeAt([tapLocation!.x, tapLocation!.y]);
      if (place) this.props.onSelect?.(place.id);
    });
    return {
      gestures: [GestureGroup(GestureMode.Parallel, pan, pinch), tap],
      wheel: (event) =>
        this.move(() =>
          this.camera.zoomBy(Math.exp(-event.getVerticalAxisValue() / 300), [event.x, event.y]),
        ),
      cursor: ({ x, y }) => (this.placeAt([x, y]) ? 'pointer' : 'grab'),
    };
  }

  override get focus(): PixiFocus {
    return { focusable: true, key: (event) => this.key(event) };
  }

  override get semantics(): PixiSemantics {
    return {
      role: 'application',
      name: 'Map of Port Alder',
      aria: { description: 'The arrow keys pan. Plus and minus zoom.' },
    };
  }

  draw(brush: PixiBrush): void {
    const { camera, town } = this;
    camera.resize(this.size);
    town.position.set(...camera.toView([0, 0]));
    town.scale.set(camera.zoom);
    brush.pixi(town);
    drawMarks(brush, camera, this.props.selected);
  }

  override propsChanged(previous: MapViewProps): void {
    const { camera, props } = this;
    const place =
      props.selected === previous.selected ? undefined : PLACES.find(({ id }) => id === props.selected);
    if (place) this.flyTo(place.at, Math.max(camera.zoom, 0.7));
    else if (props.zoomSteps !== previous.zoomSteps)
      this.flyTo(camera.center, camera.zoom * 2 ** (props.zoomSteps - previous.zoomSteps));
  }

  override dispose(): void {
    this.town.destroy();
  }

  private placeAt([x, y]: Spot): Place | undefined {
    return PLACES.find(({ at }) => {
      const [pinX, pinY] = this.camera.toView(at);
      return Math.hypot(x - pinX, y - pinY + PIN_RISE) < PIN_REACH;
    });
  }

  /** The user's own move ends any that is under way. */
  private move<Result>(change: () => Result): Result {
    this.stopMoving?.();
    this.redraw();
    return change();
  }

  private pan({ offsetX, offsetY }: GestureEvent): void {
    this.move(() => this.camera.panBy(offsetX - this.last.offsetX, offsetY - this.last.offsetY));
    this.last = { ...this.last, offsetX, offsetY };
  }

  private pinch({ scale, pinchCenterX, pinchCenterY }: GestureEvent): void {
    this.move(() => this.camera.zoomBy(scale / this.last.scale, [pinchCenterX, pinchCenterY]));
    this.last = { ...this.last, scale };
  }

  private coast({ velocityX, velocityY, velocity }: GestureEvent): void {
    this.stopMoving = this.animate((elapsed, step) => {
      const left = Math.exp(-elapsed / COASTING_TIME);
      this.camera.panBy((velocityX * left * step) / 1000, (velocityY * left * step) / 1000);
      return velocity * left > 15;
    });
  }

  private flyTo([toX, toY]: Spot, toZoom: number): void {
    const {
      center: [x, y],
      zoom,
    } = this.camera;
    this.stopMoving?.();
    this.stopMoving = this.animate((elapsed) => {
      const done = 1 - (1 - Math.min(1, elapsed / FLIGHT_TIME)) ** 3;
      this.camera.lookAt([x + (toX - x) * done, y + (toY - y) * done], zoom * (toZoom / zoom) ** done);
      return done < 1;
    });
  }

  private key({ keyCode, type }: KeyEvent): boolean {
    const { camera } = this;
    const moves: Partial<Record<KeyCode, () => unknown>> = {
      [KeyCode.KEYCODE_DPAD_LEFT]: () => camera.panBy(KEY_STEP, 0),
      [KeyCode.KEYCODE_DPAD_RIGHT]: () => camera.panBy(-KEY_STEP, 0),
      [KeyCode.KEYCODE_DPAD_UP]: () => camera.panBy(0, KEY_STEP),
      [KeyCode.KEYCODE_DPAD_DOWN]: () => camera.panBy(0, -KEY_STEP),
      [KeyCode.KEYCODE_EQUALS]: () => camera.zoomBy(1.5),
      [KeyCode.KEYCODE_NUMPAD_ADD]: () => camera.zoomBy(1.5),
      [KeyCode.KEYCODE_MINUS]: () => camera.zoomBy(1 / 1.5),
      [KeyCode.KEYCODE_NUMPAD_SUBTRACT]: () => camera.zoomBy(1 / 1.5),
    };
    const change = moves[keyCode];
    if (change && type === KeyType.Down) this.move(change);
    return change !== undefined;
  }
}

export const MapView = pixiComponent(MapViewComponent, 'MapView');
