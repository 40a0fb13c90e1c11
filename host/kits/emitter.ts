import { Listeners } from '../../native-components/base/listeners.js';

type EventId = string | number;
type Event = EventId | { eventId: EventId };
type Callback = (data: { data?: object }) => void;

const listeners = /* @__PURE__ */ new Listeners();
const idOf = (event: Event): EventId => (typeof event === 'object' ? event.eventId : event);

export enum EventPriority {
  IMMEDIATE = 0,
  HIGH = 1,
  LOW = 2,
  IDLE = 3,
}

export const on = (event: Event, callback: Callback): void => listeners.add(idOf(event), callback);
export const once = (event: Event, callback: Callback): void => listeners.add(idOf(event), callback, true);
export const off = (event: Event, callback?: Callback): void => listeners.remove(idOf(event), callback);
export const getListenerCount = (event: Event): number => listeners.count(idOf(event));

/** Delivers later, in the order of sending. Options may come before the data; their priority changes nothing. */
export function emit(event: Event, ...rest: ({ data?: object } | undefined)[]): void {
  const data = rest.find((argument) => argument?.data)?.data ?? {};
  queueMicrotask(() => listeners.call(idOf(event), [{ data }]));
}
