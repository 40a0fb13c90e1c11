import { XComponent, type XComponentType } from '../components/media/xcomponent.js';
import { runtimeOf, type UIContext } from '../context/ui-context.js';
import { NodeRenderType, type RenderOptions } from './builder-node.js';
import type { ContentOptions } from './built-content.js';
import { coreOf, EditableCore } from './frame-core.js';
import { FrameNode } from './frame-node.js';

const renderOptions = new WeakMap<XComponentNode, RenderOptions>();

function contentOptions({ type, surfaceId }: RenderOptions): ContentOptions {
  return type === NodeRenderType.RENDER_TYPE_TEXTURE ? { surfaceId } : {};
}

/** An XComponent as a FrameNode. Its size is `selfIdealSize`, in px. */
export class XComponentNode extends FrameNode {
  constructor(
    uiContext: UIContext,
    options: RenderOptions,
    id: string,
    type: XComponentType,
    libraryName?: string,
  ) {
    const { width = 0, height = 0 } = options.selfIdealSize ?? {};
    const describeOwn = (): object =>
      XComponent({ id, type, ...(libraryName ? { libraryname: libraryName } : {}) })
        .size({ width: `${width}px`, height: `${height}px` })
        .onLoad((event?: object) => this.onCreate?.(event))
        .onDestroy(() => this.onDestroy?.());
    super(new EditableCore(runtimeOf(uiContext), describeOwn, contentOptions(options)));
    renderOptions.set(this, options);
  }

  onCreate?(event?: object): void;
  onDestroy?(): void;

  /** The XComponent is made again. Gives false for a texture where the options have no `surfaceId`. */
  changeRenderType(type: NodeRenderType): boolean {
    const old = renderOptions.get(this)!;
    if (this.isDisposed() || (type === NodeRenderType.RENDER_TYPE_TEXTURE && !old.surfaceId)) return false;
    if (type === (old.type ?? NodeRenderType.RENDER_TYPE_DISPLAY)) return true;
    renderOptions.set(this, { ...old, type });
    (coreOf(this) as EditableCore).start(contentOptions({ ...old, type }));
    return true;
  }
}
