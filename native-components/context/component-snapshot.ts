import { type AsyncCallback, BusinessError, INVALID_PARAMETER } from '../base/business-error.js';
import { Fragment } from '../building/scope.js';
import { findNode } from '../focus/focus-tree.js';
import { PixelMap, PixelMapFormat } from '../paint/pictures/pixel-map.js';
import type { Runtime } from '../tree/runtime.js';
import { Scene } from '../tree/scene.js';
import type { UINode } from '../tree/ui-node.js';

const INVALID_ID = 100001;

export interface SnapshotOptions {
  /** Default 1. */
  scale?: number;
  /** A snapshot always has the latest changes. */
  waitUntilRenderFinished?: boolean;
  /** In px, within the component. */
  region?: { left?: number; right?: number; start?: number; end?: number; top: number; bottom: number };
}

type Rest = readonly (AsyncCallback<PixelMap> | SnapshotOptions | number | boolean | undefined)[];

const optionsIn = (rest: Rest): SnapshotOptions | undefined =>
  rest.find((given) => typeof given === 'object');

/** What `UIContext.getComponentSnapshot()` gives. The forms that wait take a callback, or else give a promise. */
export class ComponentSnapshot {
  /** The host supplies it. It draws a node and what is in it, and the canvas is the node's box. */
  draw: ((node: UINode) => HTMLCanvasElement | undefined) | undefined;

  constructor(private readonly runtime: Runtime) {}

  getSync(id: string | number, options?: SnapshotOptions): PixelMap {
    this.runtime.frame();
    const node = findNode(this.runtime.scenes, id);
    if (!node) throw new BusinessError(INVALID_ID, `No component has the id ${id}.`);
    return this.pixelMapOf(node, options);
  }

  getSyncWithUniqueId(uniqueId: number, options?: SnapshotOptions): PixelMap {
    return this.getSync(uniqueId, options);
  }

  get(id: string | number, ...rest: Rest): Promise<PixelMap> | undefined {
    return this.answer(
      rest,
      Promise.resolve().then(() => this.getSync(id, optionsIn(rest))),
    );
  }

  getWithUniqueId(uniqueId: number, options?: SnapshotOptions): Promise<PixelMap> | undefined {
    return this.get(uniqueId, options);
  }

  /** Builds out of sight, and waits for `delay` ms, 300 by default, so that pictures can load. */
  createFromBuilder(builder: () => unknown, ...rest: Rest): Promise<PixelMap> | undefined {
    const { runtime } = this;
    const scene = new Scene(runtime);
    const built = (nodes: readonly UINode[]): void => scene.root.setChildren(nodes);
    const fragment = new Fragment(runtime, { name: 'createFromBuilder', build: builder, built });
    fragment.rebuild();
    const delay = rest.find((given): given is number => typeof given === 'number' && given >= 0) ?? 300;
    const taken = new Promise<void>((resolve) => runtime.clock.after(delay, resolve)).then(() => {
      runtime.flush();
      return this.pixelMapOf(scene.root, optionsIn(rest));
    });
    return this.answer(
      rest,
      taken.finally(() => [fragment.dispose(), scene.dispose()]),
    );
  }

  private answer(rest: Rest, result: Promise<PixelMap>): Promise<PixelMap> | undefined {
    const callback = rest.find((given) => typeof given === 'function');
    if (!callback) return result;
    const call = (...args: Parameters<typeof callback>): void =>
      this.runtime.diagnostics.guard('The callback of a snapshot', () => callback(...args));
    result.then(
      (pixelMap) => call(null, pixelMap),
      (error: BusinessError) => call(error, undefined as never),
    );
    return undefined;
  }

  private pixelMapOf(node: UINode, { scale: given = 1, region }: SnapshotOptions = {}): PixelMap {
    const drawn = node.shown && node.size.width * node.size.height > 0 ? this.draw?.(node) : undefined;
    if (!drawn)
      throw new BusinessError(INVALID_ID, `The ${node.typeName} is not drawn: it is hidden, or has no size.`);
    const [width, height] = [node.size.width * this.runtime.density, node.size.height * this.runtime.density];
    const { start = 0, end = width, left = start, right = end, top = 0, bottom = height } = region ?? {};
    if (!(
      left >= 0 &&
      top >= 0 &&
      right > left &&
      bottom > top &&
      right <= Math.ceil(width) &&
      bottom <= Math.ceil(height)
    ))
      throw new BusinessError(
        INVALID_PARAMETER,
        `The region of a snapshot must lie within ${width} by ${height} px.`,
      );
    const scale = given > 0 ? given : 1;
    const size = {
      width: Math.max(1, Math.round((right - left) * scale)),
      height: Math.max(1, Math.round((bottom - top) * scale)),
    };
    const context = Object.assign(document.createElement('canvas'), size).getContext('2d')!;
    context.drawImage(drawn, -left * scale, -top * scale, width * scale, height * scale);
    const { data } = context.getImageData(0, 0, size.width, size.height);
    return new PixelMap(data.buffer, { size, srcPixelFormat: PixelMapFormat.RGBA_8888 });
  }
}
