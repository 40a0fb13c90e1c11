import type { Scene } from '../../../../native-components/tree/scene.js';
import { reportedRect, type TagGeometry } from '../../../../web-content/tags/geometry.js';
import { Ruler } from '../../../../web-content/tags/measure.js';
import type { SurfaceFit, SurfaceLevel } from '../../../../web-content/tags/native-style.js';
import { hiddenFromPages } from '../../../../web-content/tags/page-observer.js';
import { excludeFrame } from '../../../../web-content/tags/page-trees.js';
import { hasBox } from '../../../../web-content/tags/quiet.js';
import { Tag } from '../../../../web-content/tags/tag.js';
import { OverlayLayer } from '../../../surfaces/overlay/overlay-layer.js';
import { createSurfaceFrame, prepareSurface } from '../../../surfaces/surface-document.js';
import type { NativeEmbedInfo } from '../../embeds/embed-events.js';
import type { EmbedHost } from '../../embeds/embed-host.js';
import { EmbedSurface } from '../../embeds/embed-surface.js';
import type { Embed } from '../../embeds/embed.js';
import type { RectEvent } from './native-media.js';

/**
 * The surface of a media element that the app plays. To input and drawing it is a same-layer tag. A `<video>` can
 * hold no frame, so at the page's level one is laid over it from just behind it in the markup:
 *
 *     <video></video><same-layer-surface><iframe></same-layer-surface>
 */
export class MediaSurface implements Embed {
  readonly embedId: string;
  readonly surfaceId: string;
  readonly diagnosticTag: Embed['diagnosticTag'];
  readonly fit: SurfaceFit = 'stretch';
  isCached = false;
  level: SurfaceLevel = 'page';
  private readonly tag: Tag;
  private readonly surface: EmbedSurface;
  private readonly overlays: OverlayLayer;
  private frame: HTMLIFrameElement | undefined;
  private shown = '';

  constructor(
    readonly element: HTMLMediaElement,
    readonly host: EmbedHost,
    page: Document,
  ) {
    this.surfaceId = host.runtime.surfaces.newId();
    this.embedId = `media-${this.surfaceId}`;
    this.diagnosticTag = { id: element.id, type: element.localName, embedId: this.embedId };
    this.tag = new Tag(element, { name: element.localName, type: '', src: element.currentSrc }, page);
    this.overlays = new OverlayLayer(host.element);
    this.remeasure();
    this.surface = new EmbedSurface(this, this.tag);
  }

  get rect(): RectEvent {
    return reportedRect(this.geometry, this.host.pageScale * this.host.runtime.density);
  }

  get info(): NativeEmbedInfo {
    const { x, y, width, height } = this.rect;
    const { id, localName, currentSrc } = this.element;
    return {
      id,
      type: '',
      src: currentSrc,
      tag: localName.toUpperCase(),
      url: this.tag.page.URL,
      params: {},
      width,
      height,
      position: { x, y },
    };
  }

  get visible(): boolean {
    return this.tag.hasBox && this.tag.isStyledVisible;
  }

  get scene(): Scene | undefined {
    return this.surface.scene;
  }

  get geometry(): TagGeometry {
    return this.tag.geometry;
  }

  measure(): TagGeometry {
    return hasBox(this.element) ? new Ruler().inPage(this.element, this.tag.page) : this.geometry;
  }

  /** Call it on every frame. */
  follow(): void {
    this.remeasure();
    const { visible, level, isCached } = this;
    this.overlays.show(!isCached);
    if (level === 'page') this.overlays.remove(this.tag);
    else this.removeFrame();
    const document = level === 'page' ? this.placeInPage() : this.overlays.place(this.tag);
    this.overlays.commit(this.host.pageScale);
    const state = JSON.stringify([this.rect, visible, level, isCached]);
    if (state !== this.shown || !document?.body.firstChild) this.surface.showIn(document);
    this.shown = state;
  }

  dispose(): void {
    this.surface.showIn(undefined);
    this.surface.dispose();
    this.overlays.remove(this.tag);
    this.removeFrame();
  }

  private remeasure(): void {
    const { tag } = this;
    tag.isInOwnView = tag.hasBox = hasBox(this.element);
    tag.measure(new Ruler());
    tag.style = { ...tag.style, level: this.level };
  }

  private removeFrame(): void {
    if (this.frame) hiddenFromPages(() => this.frame!.parentElement!.remove());
    this.frame = undefined;
  }

  private addFrame(): HTMLIFrameElement {
    const { ownerDocument } = this.element;
    const holder = ownerDocument.createElement('same-layer-surface');
    const frame = holder.appendChild(createSurfaceFrame(ownerDocument));
    holder.style.cssText = 'display:contents';
    Object.assign(frame.style, { position: 'absolute', left: '0', top: '0', width: '0', height: '0' });
    excludeFrame(frame);
    hiddenFromPages(() => this.element.after(holder));
    if (frame.contentDocument) prepareSurface(frame.contentDocument);
    return frame;
  }

  private placeInPage(): Document | undefined {
    const { element } = this;
    if (!this.visible || this.frame?.parentElement!.previousElementSibling !== element) this.removeFrame();
    if (!this.visible) return undefined;
    const frame = (this.frame ??= this.addFrame());
    const [style, wanted, actual] = [
      getComputedStyle(element),
      element.getBoundingClientRect(),
      frame.getBoundingClientRect(),
    ];
    // Both are inside the same transforms, so a distance on screen is scaled back.
    const scale = wanted.width / element.offsetWidth || 1;
    const moved = (from: string, by: number): string =>
      `${Math.abs(by) < 0.1 ? parseFloat(from) : parseFloat(from) + by / scale}px`;
    const placed = {
      position: style.position === 'fixed' ? 'fixed' : 'absolute',
      left: moved(frame.style.left, wanted.left - actual.left),
      top: moved(frame.style.top, wanted.top - actual.top),
      width: `${element.offsetWidth}px`,
      height: `${element.offsetHeight}px`,
      zIndex: style.zIndex,
      opacity: style.opacity,
      borderRadius: style.borderRadius,
    };
    if (Object.entries(placed).some(([name, value]) => Reflect.get(frame.style, name) !== value))
      hiddenFromPages(() => Object.assign(frame.style, placed));
    return frame.contentDocument ?? undefined;
  }
}
