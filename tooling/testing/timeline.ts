// Reading a trace's entries, and showing them in a failure.
import type { JsonObject, TraceEntry } from '../../host/devtools/trace/format.js';

const MOST_LINES = 30;

/** Page text is quoted, and its control characters escaped, so that it cannot steer a terminal or pass for ours. */
export function plain(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function field(value: unknown, name: string): unknown {
  return (value as JsonObject | undefined)?.[name];
}

const pointOf = (value: unknown): string =>
  ['x', 'y'].map((axis) => Math.round(Number(field(value, axis)))).join(',');

function detailOf({ kind, payload, answer, receiver }: TraceEntry): string {
  const { info, changedTouches, message, paramItems } = payload;
  const answered = `answered (${answer?.result}, ${answer?.stopPropagation}) → ${receiver}`;
  if (kind === 'lifecycle')
    return `${Number(field(info, 'width'))}×${Number(field(info, 'height'))} at ${pointOf(field(info, 'position'))}`;
  if (kind === 'gesture') return `at ${pointOf(field(changedTouches, '0'))} ${answered}`;
  if (kind === 'mouse') return `button ${Number(payload['button'])} at ${pointOf(payload)} ${answered}`;
  if (kind === 'diagnostic') return JSON.stringify(message);
  return kind === 'visibility' ? '' : JSON.stringify(paramItems ?? payload).slice(0, 120);
}

/** The latest entries, a line each. A run of Moves or UPDATEs with one outcome shows as its last. */
export function formatTimeline(entries: readonly TraceEntry[], dropped: number): string {
  const runs: { entry: TraceEntry; count: number }[] = [];
  for (const entry of entries) {
    const run = runs.at(-1);
    const repeats =
      run?.entry.name === entry.name &&
      run.entry.receiver === entry.receiver &&
      run.entry.tag?.embedId === entry.tag?.embedId;
    if (repeats && (entry.name === 'Move' || entry.name === 'UPDATE'))
      Object.assign(run, { entry, count: run.count + 1 });
    else runs.push({ entry, count: 1 });
  }
  const lines = runs.slice(-MOST_LINES).map(({ entry, count }) => {
    const tag = entry.tag ? JSON.stringify(entry.tag.id || entry.tag.type) : '';
    const name = count > 1 ? `${entry.name} ×${count}` : entry.name;
    const columns = [
      `${entry.time.toFixed(0).padStart(7)} ms`,
      entry.kind.padEnd(10),
      tag,
      name,
      detailOf(entry),
    ];
    return plain(columns.filter(Boolean).join('  '));
  });
  if (runs.length > MOST_LINES)
    lines.unshift(`  … ${runs.length - MOST_LINES} earlier lines are in the attached trace`);
  if (dropped > 0) lines.unshift(`  … the recorder dropped the app's oldest ${dropped} entries`);
  return lines.join('\n') || '  (nothing was recorded)';
}

/** How many UPDATEs a change gives depends on timing, so a run counts as one. Unless `keepUpdates`, as none. */
export function lifecycleOf(names: readonly string[], keepUpdates: boolean): string[] {
  return names.filter((name, index) => name !== 'UPDATE' || (keepUpdates && names[index - 1] !== 'UPDATE'));
}

const STARTS = ['Down', 'Press'];
const ENDS = ['Up', 'Cancel', 'Release', 'CANCEL'];

/** The latest gesture: from a first finger or button going down until the last is up. */
export function lastGesture(entries: readonly TraceEntry[]): { entries: TraceEntry[]; finished: boolean } {
  let gesture: TraceEntry[] = [];
  let held = 0;
  for (const entry of entries.filter(({ receiver }) => receiver !== undefined)) {
    if (STARTS.includes(entry.name) && held++ === 0) gesture = [];
    if (ENDS.includes(entry.name)) held = Math.max(0, held - 1);
    gesture.push(entry);
  }
  return { entries: gesture, finished: gesture.length > 0 && held === 0 };
}
