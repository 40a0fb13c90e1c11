import { MOST_TRACE_BYTES, type Trace } from './format.js';

const ROOM_FOR_HEADER = 1024;

/**
 * A trace as JSON with one entry to a line. It always opens again: if it would pass the size limit, the
 * oldest entries are left out and counted in `dropped`.
 */
export function stringifyTrace({ entries, ...header }: Trace, mostBytes: number = MOST_TRACE_BYTES): string {
  const encoder = new TextEncoder();
  const lines: string[] = [];
  let room = mostBytes - ROOM_FOR_HEADER;
  for (const entry of entries.toReversed()) {
    const line = JSON.stringify(entry);
    room -= (/[^ -~]/.test(line) ? encoder.encode(line).length : line.length) + ',\n'.length;
    if (room < 0) break;
    lines.push(line);
  }
  const head = JSON.stringify({ ...header, dropped: header.dropped + entries.length - lines.length });
  return `${head.slice(0, -1)},"entries":[\n${lines.reverse().join(',\n')}\n]}\n`;
}
