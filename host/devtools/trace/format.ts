// The trace file: what the inspector exports and opens, and what the test kit attaches to a report.
// Files saved by any release must keep opening, so a change of meaning needs a new version and a migration.

export const TRACE_FORMAT = 'same-layer-trace';
/** The latest. Version 2 only adds kinds of entry, so version 1 opens as it is. */
export const TRACE_VERSION = 2;
/** The largest file that is written or read. */
export const MOST_TRACE_BYTES = 128 * 1024 * 1024;

export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

/** `id` and `type` come from the page: show them as text. A tag that did not match has no `embedId`. */
export interface TraceTag {
  readonly id: string;
  readonly type: string;
  readonly embedId?: string;
}

/** The arguments of `setGestureEventResult` or `setMouseEventResult`, with defaults filled in. */
export interface TraceAnswer {
  readonly result: boolean;
  readonly stopPropagation: boolean;
}

const VERSION_1_KINDS = [
  'lifecycle',
  'visibility',
  'params',
  'gesture',
  'mouse',
  'page',
  'diagnostic',
] as const;
export const ENTRY_KINDS = [...VERSION_1_KINDS, 'system'] as const;
export type TraceKind = (typeof ENTRY_KINDS)[number];

export const RECEIVERS = ['component', 'page', 'both'] as const;
export type TraceReceiver = (typeof RECEIVERS)[number];

export interface TraceEntry {
  /** Counts from 1 and never repeats, whatever is dropped or cleared. */
  readonly seq: number;
  /** In ms since the trace's `startedAt`. */
  readonly time: number;
  readonly kind: TraceKind;
  /**
   * By kind: the status (`CREATE`), `visible` or `hidden`, `params`, the touch type (`Down`), the mouse
   * action (`Press`), the page callback (`onPageEnd`), the diagnostic's code, or what the system was asked for (`otherApp`).
   */
  readonly name: string;
  readonly tag?: TraceTag;
  /** What the callback was given, or the diagnostic's `kind`, `message` and `cure`. */
  readonly payload: JsonObject;
  /** These two are on every gesture and mouse entry. */
  readonly answer?: TraceAnswer;
  readonly receiver?: TraceReceiver;
}

export interface Trace {
  readonly format: typeof TRACE_FORMAT;
  readonly version: 1 | typeof TRACE_VERSION;
  /** ISO 8601. */
  readonly startedAt: string;
  /** How many entries, all older than the first, were let go to stay within a limit. */
  readonly dropped: number;
  readonly entries: readonly TraceEntry[];
}

/** The oldest version that has all these kinds, so that older releases open what they can. */
export const versionFor = (entries: readonly TraceEntry[]): Trace['version'] =>
  entries.every(({ kind }) => (VERSION_1_KINDS as readonly string[]).includes(kind)) ? 1 : TRACE_VERSION;
