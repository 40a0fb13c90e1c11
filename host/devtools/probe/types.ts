// What the test kit, in Node, and its probe, in the browser, say to each other. All of it is JSON.
import type { Point, Size } from '../../../geometry/plane.js';
import type { SurfaceLevel } from '../../../web-content/tags/native-style.js';
import type { TraceEntry, TraceKind } from '../trace/format.js';
import type { NativeEmbedInfo } from '../../web/embeds/embed-events.js';

/** Tags by their `id` attribute, which outlives one tag, or one tag by its `embedId`. */
export type TagQuery = { readonly id: string } | { readonly embedId: string };

/** A live tag, as last reported to the app. */
export interface TagState {
  readonly embedId: string;
  readonly info: NativeEmbedInfo;
  readonly visible: boolean;
  readonly level: SurfaceLevel;
}

/** A tag's content box on the screen: its size in its own CSS px, and its way to the browser's viewport. */
export interface TagBox extends Size {
  readonly matrix: readonly [a: number, b: number, c: number, d: number, e: number, f: number];
  /** Whether its surface is in place, so that input would reach it. */
  readonly ready: boolean;
  readonly focused: boolean;
}

/** What input at a point would land on. */
export interface Topmost {
  /** Such as `<div id="cover">` or `the tag "map"`. */
  readonly description: string;
  readonly embedId?: string;
  /** Whether it is, or is inside, an element that matches the selector that was asked about. */
  readonly matches: boolean;
}

export interface Probe {
  /** The emulated screen's size in vp, once an app has been mounted on one. */
  screen(): Size | undefined;
  /** Resolves when what is under way has been laid out, drawn and reported. */
  settle(): Promise<void>;
  /** Whether any Web has a page on its way. */
  isLoading(): boolean;
  /** The shown pages that pretend to another address than their frame's own. */
  routedPages(): { own: string; pretended: string }[];
  tags(query?: TagQuery): TagState[];
  /** Says which tags there are instead, and why a near miss is not one. */
  explainAbsence(query: TagQuery): string;
  /** An empty `kinds` means all. */
  entries(query?: TagQuery, kinds?: readonly TraceKind[]): { entries: TraceEntry[]; dropped: number };
  trace(): string;
  /** A file of the sandbox, in Base64. */
  file(path: string): string | undefined;
  /** What a store of preferences has flushed. */
  preferences(name: string): Record<string, unknown>;
  /** With `reveal`, that point of the tag, or else its center, is first scrolled into view. */
  box(embedId: string, reveal?: Partial<Point>): TagBox | undefined;
  topmostAt(point: Point, selector?: string): Topmost;
}
