import { quiet } from '../../../web-content/tags/quiet.js';
import { FocusManager } from '../../../native-components/focus/focus-manager.js';
import { multiply, NO_SIZE, sameSize, scaling, type Size, translation } from '../../../geometry/plane.js';
import type { Scene } from '../../../native-components/tree/scene.js';
import type { Tag } from '../../../web-content/tags/tag.js';
import { SceneView } from '../../surfaces/scene-view.js';
import { noteRootSize } from './embed-notes.js';
import type { Embed } from './embed.js';
import { forwardTagInput, handBackAll } from './input/tag-input.js';

/** An app may size its root a frame or two after the UPDATE, or animate it. */
const SIZE_CHECK_DELAY_MS = 700;

/** Joins what the app draws for one tag with the document that shows it. Either may come and go. */
export class EmbedSurface {
  scene: Scene | undefined;
  private document: Document | undefined;
  private empty: { document: Document; stop: () => void } | undefined;
  private view: SceneView | undefined;
  private stopInput: (() => void) | undefined;
  private stopFollowingScene: (() => void) | undefined;
  private checkedSizes = '';
  private sizeCheck: ReturnType<typeof setTimeout> | undefined;
  private hasNotedSize = false;
  /** The room last offered to a scene that nothing else gives any, such as a player's. */
  private offeredRoom: Size | undefined;
  private readonly endSurface: () => void;

  constructor(
    private readonly embed: Embed,
    private readonly tag: Tag,
  ) {
    const { surfaces } = embed.host.runtime;
    this.endSurface = surfaces.watch(embed.surfaceId, (scene) => this.setScene(scene), embed.diagnosticTag);
  }

  /** Draws and takes input in `document` from now on. Leaving one cancels the gesture that is under way in it. */
  showIn(document: Document | undefined): void {
    if (document !== this.document) {
      this.document = document;
      this.endInput();
      // A canvas does not outlive the frame that it was in.
      this.endView();
      const root = this.document?.documentElement;
      if (root)
        Object.assign(root.dataset, { tagId: this.embed.diagnosticTag.id, embedId: this.embed.embedId });
    }
    this.refresh();
  }

  /** Names the frame inside a tag that is drawn as an overlay. What input still lands there is the page's. */
  leaveEmpty(document: Document | undefined): void {
    if (document === this.empty?.document) return;
    this.empty?.stop();
    this.empty = document && { document, stop: handBackAll(this.embed, document) };
  }

  /** Brings the view, the input and the scene's place up to date with the tag. */
  refresh(): void {
    const { embed, tag } = this;
    if (embed.isCached) this.endInput();
    else if (this.document?.defaultView) this.stopInput ??= forwardTagInput(embed, this.document);

    const { scene, document } = this;
    if (!scene || !document) this.endView();
    else if (document.defaultView) this.view ??= new SceneView(scene, document.body);
    if (!scene) return;
    this.blurIfOutOfReach(scene);
    scene.visible = !embed.isCached && tag.takesRoom && tag.isStyledVisible && tag.isInView === true;
    if (this.offeredRoom) this.offerRoom(scene, this.offeredRoom);
    const box = this.textureBox(scene);
    const stretch = scaling(box.width / scene.size.width || 1, box.height / scene.size.height || 1);
    const { node, pageScale } = embed.host;
    const pageInNode = multiply(translation(node.contentArea.x, node.contentArea.y), scaling(pageScale));
    const fromPage = multiply(node.toWindow(), pageInNode);
    scene.toWindow = multiply(
      multiply(fromPage, tag.geometry.matrix),
      Number.isFinite(stretch.a * stretch.d) ? stretch : scaling(1),
    );
    this.view?.stretchTo(box);
    if (this.view) this.planSizeCheck(scene);
  }

  /** Disposes what the app left drawing into the surface. */
  dispose(): void {
    this.leaveEmpty(undefined);
    this.setScene(undefined);
    this.endSurface();
  }

  /** A browser blurs a field of the page that is hidden or inert, but not one in such a frame. */
  private blurIfOutOfReach(scene: Scene): void {
    const focus = scene.runtime.existingService(FocusManager);
    if (focus?.focused?.scene !== scene) return;
    if (!this.tag.isStyledVisible || quiet(this.tag.element).closest('[inert]'))
      focus.moveTo(undefined, 'automatic');
  }

  /** Where the scene goes, in the tag's CSS px. */
  private textureBox({ size }: Scene): Size {
    const { pageScale } = this.embed.host;
    const { width, height } = this.tag.geometry;
    return this.tag.style.fit === 'none'
      ? { width: size.width / pageScale, height: size.height / pageScale }
      : { width, height };
  }

  private offerRoom(scene: Scene, last: Size): void {
    const { info, host } = this.embed;
    this.offeredRoom = {
      width: info.width / host.runtime.density,
      height: info.height / host.runtime.density,
    };
    if (!sameSize(last, this.offeredRoom)) scene.offerRoom(this.offeredRoom);
  }

  private setScene(scene: Scene | undefined): void {
    this.endView();
    this.stopFollowingScene?.();
    this.scene = scene;
    this.stopFollowingScene = scene?.resized.subscribe(() => this.refresh());
    if (!scene) return;
    this.offeredRoom = scene.hasRoom ? undefined : NO_SIZE;
    scene.parentNode = this.embed.host.node;
    this.refresh();
  }

  private endInput(): void {
    const { stopInput } = this;
    this.stopInput = undefined;
    stopInput?.();
  }

  private endView(): void {
    clearTimeout(this.sizeCheck);
    this.checkedSizes = '';
    this.view?.dispose();
    this.view = undefined;
  }

  private planSizeCheck({ size }: Scene): void {
    const { width, height } = this.embed.info;
    const sizes = [size.width, size.height, width, height, this.tag.style.fit].join();
    if (this.hasNotedSize || sizes === this.checkedSizes) return;
    this.checkedSizes = sizes;
    clearTimeout(this.sizeCheck);
    const { density } = this.embed.host.runtime;
    const root = { width: Math.round(size.width * density), height: Math.round(size.height * density) };
    const isSized = Math.abs(root.width - width) <= 2 && Math.abs(root.height - height) <= 2;
    if (isSized || this.tag.style.fit === 'none') return;
    this.sizeCheck = setTimeout(() => {
      this.hasNotedSize = true;
      noteRootSize(this.embed, root);
    }, SIZE_CHECK_DELAY_MS);
  }
}
