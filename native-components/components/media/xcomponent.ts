import { reference } from '../../attributes/attribute-table.js';
import { Color } from '../../base/color.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import { multiply, type Rect, scaling, type Size, translation } from '../../../geometry/plane.js';
import { nameMissingMethods } from '../../base/missing-methods.js';
import { sameValue } from '../../base/snapshot.js';
import { defineComponent } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { offersFocus } from '../../focus/focus-tree.js';
import type { Brush } from '../../paint/brush.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { Scene } from '../../tree/scene.js';
import { UINode } from '../../tree/ui-node.js';
import { ControllerBindings } from '../containers/controller-bindings.js';
import { type SurfaceView, SurfaceViews } from './surface-views.js';

export enum XComponentType {
  SURFACE = 0,
  TEXTURE = 2,
}

/** In px. */
interface SurfaceSize {
  surfaceWidth: number;
  surfaceHeight: number;
}

/** In px, from the component's corner. Offsets that are left out center the surface. */
export interface SurfaceRect extends SurfaceSize {
  offsetX?: number;
  offsetY?: number;
}

export interface XComponentOptions {
  id?: string;
  type: XComponentType | 'surface' | 'texture';
  controller?: XComponentController;
  /** Native libraries cannot run in a browser, so this only gives a diagnostic. */
  libraryname?: string;
}

const bindings = /* @__PURE__ */ new ControllerBindings<XComponentNode>('XComponentController');

/** Gives the id of an XComponent's surface. A subclass may override the `onSurface…` hooks. */
export class XComponentController {
  static {
    nameMissingMethods(this, 'XComponentController', [
      'onSurfaceCreated',
      'onSurfaceChanged',
      'onSurfaceDestroyed',
    ]);
  }

  onSurfaceCreated?(surfaceId: string): void;
  onSurfaceChanged?(surfaceId: string, rect: SurfaceRect): void;
  onSurfaceDestroyed?(surfaceId: string): void;

  getXComponentSurfaceId(): string {
    return bindings.targetsOf(this, 'getXComponentSurfaceId')[0]?.surfaceId ?? '';
  }

  getXComponentSurfaceRect(): SurfaceRect {
    const [node] = bindings.targetsOf(this, 'getXComponentSurfaceRect');
    return node?.surfaceRect ?? { offsetX: 0, offsetY: 0, surfaceWidth: 0, surfaceHeight: 0 };
  }

  setXComponentSurfaceRect(rect: SurfaceRect): void {
    bindings.targetsOf(this, 'setXComponentSurfaceRect')[0]?.setSurfaceRect(rect);
  }

  /** The size that content is drawn at, before it is stretched over the surface's rectangle. */
  setXComponentSurfaceSize(size: SurfaceSize): void {
    bindings.targetsOf(this, 'setXComponentSurfaceSize')[0]?.setBufferSize(size);
  }

  /** A lock holds only while a screen is in mid-turn. Here a screen turns at once, so it changes nothing that shows. */
  setXComponentSurfaceRotation({ lock = false }: { lock?: boolean } = {}): void {
    for (const node of bindings.targetsOf(this, 'setXComponentSurfaceRotation')) node.locksRotation = lock;
  }

  getXComponentSurfaceRotation(): { lock: boolean } {
    return { lock: bindings.targetsOf(this, 'getXComponentSurfaceRotation')[0]?.locksRotation ?? false };
  }
}

const xComponentAttributes = {
  onLoad: reference<(context?: object) => void>(),
  onDestroy: reference<() => void>(),
};

class XComponentNode extends UINode<typeof xComponentAttributes, [options: XComponentOptions]> {
  readonly surfaceId: string = this.runtime.surfaces.newId();
  /** A video in the surface plays on while the component is out of sight. */
  override readonly paintsWhileHidden = true;
  locksRotation = false;
  private bufferSize: SurfaceSize | undefined;
  private element: HTMLElement | undefined;
  private content: { scene: Scene; takesOurSize: boolean; view?: SurfaceView | undefined } | undefined;
  private wantedRect: SurfaceRect | undefined;
  private reportedRect: SurfaceRect | undefined;
  private endSurface: (() => void) | undefined;
  private stopFollowing: (() => void) | undefined;

  /** Tab goes through the components that draw into it, as through a Web's page. */
  override get focus(): BuiltInFocus {
    const hasStops = this.element && this.content && offersFocus(this.content.scene.root);
    return hasStops ? { focusable: true, ownBox: true, page: true } : {};
  }

  get pageElement(): HTMLElement | undefined {
    return this.element;
  }

  get surfaceRect(): Required<SurfaceRect> {
    const { density } = this.runtime;
    const { x, y, width, height } = this.contentArea;
    if (!this.wantedRect)
      return {
        offsetX: x * density,
        offsetY: y * density,
        surfaceWidth: width * density,
        surfaceHeight: height * density,
      };
    const {
      surfaceWidth,
      surfaceHeight,
      offsetX = (this.size.width * density - surfaceWidth) / 2,
      offsetY = (this.size.height * density - surfaceHeight) / 2,
    } = this.wantedRect;
    return { offsetX, offsetY, surfaceWidth, surfaceHeight };
  }

  setSurfaceRect(rect: SurfaceRect): void {
    this.wantedRect = this.checked(rect) ?? this.wantedRect;
    this.invalidate('layout');
  }

  setBufferSize(size: SurfaceSize): void {
    this.bufferSize = this.checked(size) ?? this.bufferSize;
    this.invalidate('layout');
  }

  override paint(brush: Brush): void {
    const { content, surfaceArea } = this;
    if (!content) return;
    this.element ??= document.createElement('div');
    content.view ??= this.runtime.service(SurfaceViews).open?.(content.scene, this.element);
    content.view?.stretchTo(surfaceArea);
    brush.element(this.element, { area: surfaceArea, interactive: false });
  }

  protected override defaults(): CommonValues {
    const type = this.args[0]?.type;
    return type === XComponentType.TEXTURE || type === 'texture' ? {} : { backgroundColor: Color.Black };
  }

  protected override created(): void {
    this.endSurface = this.runtime.surfaces.watch(
      this.surfaceId,
      (scene) => this.show(scene),
      this.instance?.tag,
    );
    this.updated();
  }

  protected override updated(): void {
    const { controller, libraryname, type } = this.args[0] ?? {};
    bindings.bind(this, controller);
    if (libraryname)
      this.report(
        'native-library',
        `the native library "${libraryname}" cannot run in a browser.`,
        'Draw into the surface with media.AVPlayer or a BuilderNode.',
      );
    if (![XComponentType.SURFACE, XComponentType.TEXTURE, 'surface', 'texture'].includes(type))
      this.report(
        'unsupported-option',
        `the type ${String(type)} is not supported.`,
        'Use XComponentType.SURFACE or TEXTURE.',
      );
  }

  protected override attached(): void {
    this.stopFollowing = this.scene!.laidOut.subscribe(() => this.locateContent());
  }

  protected override detached(): void {
    this.stopFollowing?.();
  }

  protected override disposed(): void {
    if (this.reportedRect) {
      this.emit('onSurfaceDestroyed', () => this.args[0]?.controller?.onSurfaceDestroyed?.(this.surfaceId));
      this.emit('onDestroy', this.values.onDestroy);
    }
    this.endSurface?.();
    this.show(undefined);
    bindings.bind(this, undefined);
  }

  protected override measure(room: Constraints): Size {
    return biggest(room);
  }

  protected override arrange(): void {
    this.sizeContent();
    this.runtime.afterLayout(() => !this.isDisposed && this.announce());
  }

  private get surfaceArea(): Rect {
    const { offsetX, offsetY, surfaceWidth, surfaceHeight } = this.surfaceRect;
    const { density } = this.runtime;
    return {
      x: offsetX / density,
      y: offsetY / density,
      width: surfaceWidth / density,
      height: surfaceHeight / density,
    };
  }

  private checked<Given extends SurfaceSize>(given: Given): Given | undefined {
    if (given?.surfaceWidth > 0 && given.surfaceHeight > 0) return { ...given };
    this.report('bad-surface-rect', 'a surface needs a width and a height above 0.', 'Give both, in px.');
    return undefined;
  }

  private show(scene: Scene | undefined): void {
    this.content?.view?.dispose();
    if (this.content) this.content.scene.parentNode = undefined;
    this.content = scene && { scene, takesOurSize: !scene.hasRoom };
    if (scene) scene.parentNode = this;
    this.sizeContent();
    this.invalidate('paint');
  }

  private sizeContent(): void {
    if (!this.content?.takesOurSize) return;
    const { surfaceWidth, surfaceHeight } = this.bufferSize ?? this.surfaceRect;
    const { density } = this.runtime;
    this.content.scene.offerRoom({ width: surfaceWidth / density, height: surfaceHeight / density });
  }

  private locateContent(): void {
    if (!this.content) return;
    const { scene } = this.content;
    const { x, y, width, height } = this.surfaceArea;
    const stretch = scaling(
      width / (scene.size.width || width || 1),
      height / (scene.size.height || height || 1),
    );
    scene.toWindow = multiply(this.toWindow(), multiply(translation(x, y), stretch));
  }

  private announce(): void {
    const { surfaceId, surfaceRect, reportedRect } = this;
    const controller = this.args[0]?.controller;
    if (sameValue(surfaceRect, reportedRect)) return;
    this.reportedRect = surfaceRect;
    if (!reportedRect) {
      this.emit('onSurfaceCreated', () => controller?.onSurfaceCreated?.(surfaceId));
      this.emit('onLoad', this.values.onLoad);
    }
    this.emit('onSurfaceChanged', () => controller?.onSurfaceChanged?.(surfaceId, { ...surfaceRect }));
  }
}

/** A surface for a `media.AVPlayer` or a `BuilderNode` to draw into. */
export const XComponent = /* @__PURE__ */ defineComponent(
  'XComponent',
  XComponentNode,
  xComponentAttributes,
  [['id', 'type', 'controller', 'libraryname']],
);
