import type { Rect } from '../../../geometry/plane.js';
import type { Scene } from '../../../native-components/tree/scene.js';
import { rectDistance, reportedRect, type TagGeometry } from '../../../web-content/tags/geometry.js';
import { Ruler } from '../../../web-content/tags/measure.js';
import { browserTimers } from '../../../web-content/tags/motion.js';
import type { SurfaceFit, SurfaceLevel } from '../../../web-content/tags/native-style.js';
import { readParams } from '../../../web-content/tags/params.js';
import { hasBox, quiet } from '../../../web-content/tags/quiet.js';
import type { Phase } from '../../../web-content/tags/tag-tracker.js';
import type { Tag } from '../../../web-content/tags/tag.js';
import { nextVisibility } from '../../../web-content/tags/visibility.js';
import { type NativeEmbedInfo, NativeEmbedParamStatus, NativeEmbedStatus } from './embed-events.js';
import type { EmbedHost } from './embed-host.js';
import { noteResizeLoop } from './embed-notes.js';
import { EmbedSurface } from './embed-surface.js';
import type { Embed } from './embed.js';
import { EventDelivery } from './event-delivery.js';
import { ResizeLoopGuard } from './resize-loop-guard.js';

const MOST_PARAM_ITEMS = 500;

const PARAM_STATUS = {
  add: NativeEmbedParamStatus.ADD,
  update: NativeEmbedParamStatus.UPDATE,
  delete: NativeEmbedParamStatus.DELETE,
};

let lastEmbedId = 0;

/** Turns what is measured of one tag into its events. After `destroy` it sends none. */
export class LiveEmbed implements Embed {
  readonly embedId = String(++lastEmbedId);
  readonly surfaceId: string;
  readonly element: HTMLElement;
  readonly diagnosticTag: Embed['diagnosticTag'];
  readonly surface: EmbedSurface;
  visible = false;
  isCached = false;
  isDestroyed = false;
  private readonly delivery: EventDelivery;
  private readonly atCreate: Omit<NativeEmbedInfo, 'position' | 'width' | 'height'>;
  private rect: Rect;
  private isMoving = false;
  private loopGuard: ResizeLoopGuard | undefined;

  /** `remeasure` asks for `report` to be called again. */
  constructor(
    readonly tag: Tag,
    readonly host: EmbedHost,
    private readonly remeasure: () => void,
  ) {
    const { name, type, src } = tag.identity;
    const { id } = quiet(tag.element);
    const url = tag.page.location?.pathname ?? '';
    this.atCreate = { id, type, src, tag: name.toUpperCase(), url, params: readParams(tag.element) };
    this.element = tag.element;
    this.diagnosticTag = { id, type, embedId: this.embedId };
    this.surfaceId = host.runtime.surfaces.newId();
    this.delivery = EventDelivery.of(host);
    this.rect = this.currentRect();
    this.surface = new EmbedSurface(this, tag);
  }

  get info(): NativeEmbedInfo {
    const { x, y, width, height } = this.rect;
    return { ...this.atCreate, params: { ...this.atCreate.params }, width, height, position: { x, y } };
  }

  get scene(): Scene | undefined {
    return this.surface.scene;
  }

  get level(): SurfaceLevel {
    return this.tag.style.level;
  }

  get fit(): SurfaceFit {
    return this.tag.style.fit;
  }

  get geometry(): TagGeometry {
    return this.tag.geometry;
  }

  measure(): TagGeometry {
    return hasBox(this.element) ? new Ruler().inPage(this.element, this.tag.page) : this.geometry;
  }

  create(): void {
    this.send(NativeEmbedStatus.CREATE);
  }

  /** Sends whatever the last measurement calls for. */
  report(phase: Phase): void {
    if (phase !== 'held' && this.tag.hasBox) this.reportRect(phase);
    this.reportVisibility();
    this.reportParams();
  }

  setCached(isCached: boolean): void {
    if (this.isDestroyed || this.isCached === isCached) return;
    this.isCached = isCached;
    this.surface.refresh();
    if (!this.isDestroyed)
      this.send(isCached ? NativeEmbedStatus.ENTER_BFCACHE : NativeEmbedStatus.LEAVE_BFCACHE);
  }

  /** A gesture that is under way gets its Cancel first. */
  destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    this.loopGuard?.dispose();
    this.surface.showIn(undefined);
    this.send(NativeEmbedStatus.DESTROY, () => this.surface.dispose());
  }

  private currentRect(): Rect {
    return reportedRect(this.tag.geometry, this.host.pageScale * this.host.runtime.density);
  }

  private send(status: NativeEmbedStatus, afterwards?: () => void): void {
    const { surfaceId, embedId, info } = this;
    this.delivery.send(
      { kind: 'lifecycle', embed: this, event: { status, surfaceId, embedId, info } },
      afterwards,
    );
  }

  private reportRect(phase: Phase): void {
    const rect = this.currentRect();
    // A change of one px is no event by itself, but a movement always ends on the true rectangle.
    const slack = phase === 'settled' && this.isMoving ? 0 : 1;
    const isDue = rectDistance(rect, this.rect) > slack;
    if (this.isDestroyed || (isDue && !this.admits(rect))) return;
    this.isMoving = phase === 'moving' && (this.isMoving || isDue);
    if (!isDue) return;
    this.rect = rect;
    this.send(NativeEmbedStatus.UPDATE);
  }

  private admits({ width, height }: Rect): boolean {
    if (width === this.rect.width && height === this.rect.height) return true;
    this.loopGuard ??= new ResizeLoopGuard({
      ...browserTimers,
      retry: this.remeasure,
      stopped: () => noteResizeLoop(this),
    });
    return this.loopGuard.admits(`${width}×${height}`);
  }

  private reportVisibility(): void {
    const reportsCss = this.host.settings.nativeEmbedOptions?.supportCssDisplayChange === true;
    const visibility = nextVisibility(this.visible, this.tag, reportsCss);
    if (this.isDestroyed || visibility === this.visible) return;
    this.visible = visibility;
    this.delivery.send({ kind: 'visibility', embed: this, event: { visibility, embedId: this.embedId } });
  }

  private reportParams(): void {
    while (this.tag.paramChanges.length > 0 && !this.isDestroyed) {
      const changes = this.tag.paramChanges.splice(0, MOST_PARAM_ITEMS);
      const paramItems = changes.map(({ kind, ...param }) => ({ status: PARAM_STATUS[kind], ...param }));
      const event = { embedId: this.embedId, objectAttributeId: this.atCreate.id, paramItems };
      this.delivery.send({ kind: 'params', embed: this, event });
    }
  }
}
