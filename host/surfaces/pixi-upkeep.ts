// What Pixi has no public call for. Its version is pinned, and e2e/effects/painter.spec.ts fails if these fields move.
import type { WebGLRenderer } from 'pixi.js';

type Table = Record<string, unknown> | unknown[];

interface Internals {
  gc: {
    _managedResourceHashes: { context: Record<string, Table>; hash: string }[];
    _managedCollections: { context: Record<string, Table>; collection: string }[];
  };
  filter: { _filterStackIndex: number };
}

function compact(owner: Record<string, Table>, name: string): void {
  const table = owner[name];
  if (Array.isArray(table)) table.splice(0, table.length, ...table.filter((item) => item != null));
  else for (const key in table) if (table[key] == null) delete table[key];
}

/** Pixi frees an object by setting its entry to null, and leaves the key for its scheduler to remove. */
export function compactTables(pixi: WebGLRenderer<HTMLCanvasElement>): void {
  const { gc } = pixi as unknown as Internals;
  for (const { context, hash } of gc._managedResourceHashes) compact(context, hash);
  for (const { context, collection } of gc._managedCollections) compact(context, collection);
}

/** Closes the masks and filters that a throw has left open, which would spoil every later drawing. */
export function unwind(pixi: WebGLRenderer<HTMLCanvasElement>): void {
  const { filter } = pixi as unknown as Internals;
  filter._filterStackIndex = 0;
  const { renderTarget } = pixi;
  for (const target of [renderTarget.renderTarget, renderTarget.rootRenderTarget])
    Object.assign(renderTarget.getGpuRenderTarget(target), {
      maskStackIndex: 0,
      stencilMode: 0,
      stencilReference: 0,
    });
  pixi.colorMask.setMask(0b1111);
  pixi.stencil.setStencilMode(0, 0);
}
