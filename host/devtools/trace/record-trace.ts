import { MouseAction, type TouchObject, TouchType } from '../../../native-components/input/events.js';
import type { Diagnostic } from '../../../native-components/base/diagnostics.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { SystemLog } from '../../app/system/system-log.js';
import { NativeEmbedStatus } from '../../web/embeds/embed-events.js';
import { type EmbedRecord, EmbedRegistry } from '../../web/embeds/embed-registry.js';
import type { JsonObject, TraceTag } from './format.js';
import { shorten, toJson } from './to-json.js';
import type { NewEntry, TraceLog } from './trace-log.js';

function tagOf({ id, type, embedId }: TraceTag): TraceTag {
  return { id: shorten(id), type: shorten(type), ...(embedId !== undefined && { embedId }) };
}

/** The display and screen coordinates repeat these, and there can be 100,000 of them. */
function touchOf({ id, type, x, y, windowX, windowY }: TouchObject): JsonObject {
  return { id, type, x, y, windowX, windowY };
}

function entryOf(record: EmbedRecord): NewEntry {
  if (record.kind === 'page') return { kind: 'page', name: record.name, payload: toJson(record.event) };
  const common = { kind: record.kind, tag: tagOf(record.embed.diagnosticTag) };
  switch (record.kind) {
    case 'lifecycle':
      return { ...common, name: NativeEmbedStatus[record.event.status], payload: toJson(record.event) };
    case 'visibility':
      return {
        ...common,
        name: record.event.visibility ? 'visible' : 'hidden',
        payload: toJson(record.event),
      };
    case 'params':
      return { ...common, name: 'params', payload: toJson(record.event) };
    case 'gesture': {
      const { type, timestamp, source, sourceTool, changedTouches, touches } = record.event.touchEvent;
      const payload = {
        type,
        timestamp,
        source,
        sourceTool,
        changedTouches: changedTouches.map(touchOf),
        touches: touches.map(touchOf),
      };
      return { ...common, name: TouchType[type], payload, answer: record.answer, receiver: record.receiver };
    }
    case 'mouse': {
      const { action, button, timestamp, x, y, displayX, displayY } = record.event.mouseEvent;
      const payload = { action, button, timestamp, x, y, displayX, displayY };
      return {
        ...common,
        name: MouseAction[action],
        payload,
        answer: record.answer,
        receiver: record.receiver,
      };
    }
  }
}

function diagnosticEntry({ code, kind, message, cure, tag }: Diagnostic): NewEntry {
  return {
    kind: 'diagnostic',
    name: code,
    ...(tag && { tag: tagOf(tag) }),
    payload: toJson({ kind, message, cure }),
  };
}

/** Adds an app's Web callbacks, calls to the system and diagnostics to `log`, from now until the returned function is called. */
export function recordTrace(runtime: Runtime, log: TraceLog): () => void {
  const stops = [
    runtime.service(EmbedRegistry).subscribe((record) => log.paused || log.add(entryOf(record))),
    runtime
      .service(SystemLog)
      .recorded.subscribe(
        (name, details) => log.paused || log.add({ kind: 'system', name, payload: toJson(details) }),
      ),
    runtime.diagnostics.subscribe((diagnostic) => log.add(diagnosticEntry(diagnostic))),
  ];
  return () => stops.forEach((stop) => stop());
}
