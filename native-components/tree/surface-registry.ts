import type { Diagnostic } from '../base/diagnostics.js';
import type { Scene } from './scene.js';

interface Surface {
  scene?: Scene | undefined;
  /** Every live scene that has been its content, since the app may drop one without disposing it. */
  readonly drawers: Set<Scene>;
  listener?: (scene: Scene | undefined) => void;
  tag?: Diagnostic['tag'];
}

let lastSurfaceId = 0;

/** Joins what draws into a surface (a BuilderNode, a player) with what shows it (a tag, an XComponent). */
export class SurfaceRegistry {
  private readonly surfaces = new Map<string, Surface>();

  /** Gives an id that no other surface in this window has. */
  newId(): string {
    return String(++lastSurfaceId);
  }

  /** The scenes that are drawing into a surface. */
  get scenes(): Scene[] {
    return [...this.surfaces.values()].flatMap(({ scene }) => scene ?? []);
  }

  isWatched(id: string): boolean {
    return this.surfaces.get(id)?.listener !== undefined;
  }

  tagOf(id: string): Diagnostic['tag'] {
    return this.surfaces.get(id)?.tag;
  }

  /** Makes `scene` the surface's content, in place of any other, until the returned function is called. */
  publish(id: string, scene: Scene): () => void {
    const surface = this.surface(id);
    if (!surface.drawers.has(scene)) scene.disposing.subscribe(() => surface.drawers.delete(scene));
    surface.drawers.add(scene);
    surface.scene = scene;
    surface.listener?.(scene);
    return () => {
      if (surface.scene !== scene) return;
      surface.scene = undefined;
      if (surface.listener) surface.listener(undefined);
      else this.surfaces.delete(id);
    };
  }

  /**
   * Tells the surface's one viewer of its content, now and at each change. Diagnostics about the content name `tag`.
   * The returned function ends the surface for good, and disposes whatever drew into it.
   */
  watch(id: string, listener: (scene: Scene | undefined) => void, tag?: Diagnostic['tag']): () => void {
    const surface = Object.assign(this.surface(id), { listener, tag });
    if (surface.scene) listener(surface.scene);
    return () => {
      surface.scene = undefined;
      this.surfaces.delete(id);
      for (const scene of [...surface.drawers]) scene.dispose();
    };
  }

  private surface(id: string): Surface {
    if (!this.surfaces.has(id)) this.surfaces.set(id, { drawers: new Set() });
    return this.surfaces.get(id)!;
  }
}
