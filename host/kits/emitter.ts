import { Listeners } from '../../native-components/base/listeners.js';

type EventId = string | number;
type Event = EventId | { eventId: EventId };
type Callback = (data: { data?: object }) => void;

const listeners = /* @__PURE__ */ new Listeners();
const idOf = (event: Event): EventId => (typeof event === 'object' ? event.eventId : event);

export const emitter: object = {
  EventPriority: { IMMEDIATE: 0, HIGH: 1, LOW: 2, IDLE: 3 },
  on: (event: Event, callback: Callback) => listeners.add(idOf(event), callback),
  once: (event: Event, callback: Callback) => listeners.add(idOf(event), callback, true),
  off: (event: Event, callback?: Callback) => listeners.remove(idOf(event), callback),
  getListenerCount: (event: Event) => listeners.count(idOf(event)),
  /** Delivers later, in the order of sending. Options may come before the data; their priority changes nothing. */
  emit(event: Event, ...rest: ({ data?: object } | undefined)[]) {
    const data = rest.find((argument) => argument?.data)?.data ?? {};
    queueMicrotask(() => listeners.call(idOf(event), [{ data }]));
  },
};
