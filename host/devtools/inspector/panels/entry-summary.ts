import type { Json, TraceEntry } from '../../trace/format.js';

const RECEIVERS = { component: 'the component', page: 'the page', both: 'both' };

/** A payload may come from a file, so nothing about its shape is taken on trust. */
function field(value: Json | undefined, ...path: (string | number)[]): string {
  let found = value;
  for (const key of path)
    found = typeof found === 'object' ? (found as Record<string, Json> | null)?.[key] : undefined;
  if (typeof found === 'number') return String(Math.round(found * 10) / 10);
  return typeof found === 'object' ? JSON.stringify(found) : String(found ?? '');
}

/** The gist of an entry's payload, in one line. */
export function summarise({ kind, payload, answer, receiver }: TraceEntry): string {
  const at = (...path: (string | number)[]): string =>
    `${field(payload, ...path, 'x')}, ${field(payload, ...path, 'y')}`;
  const given = answer?.result && !answer.stopPropagation ? 'true, false' : String(answer?.result);
  const outcome = receiver && `answer (${given}) → ${RECEIVERS[receiver]}`;
  switch (kind) {
    case 'lifecycle':
      return `${field(payload, 'info', 'width')} × ${field(payload, 'info', 'height')} px at ${at('info', 'position')}`;
    case 'gesture':
      return `${at('changedTouches', 0)} · ${outcome}`;
    case 'mouse':
      return `button ${field(payload, 'button')} at ${at()} · ${outcome}`;
    case 'diagnostic':
      return field(payload, 'message');
    case 'params':
      return field(payload, 'paramItems');
    case 'visibility':
      return '';
    case 'page':
    case 'system':
      return Object.keys(payload)
        .map((name) => `${name}: ${field(payload, name)}`)
        .join(', ');
  }
}
