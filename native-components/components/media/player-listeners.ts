import type { Diagnostics } from '../../base/diagnostics.js';
import type { AVPlayerEvents } from './av-player-types.js';

type EventName = keyof AVPlayerEvents;
export type PlayerCallback<Name extends EventName> = (...args: AVPlayerEvents[Name]) => unknown;

/** A player's callbacks. They run after the call that caused them has returned, in order, as on a device. */
export class PlayerListeners {
  private readonly callbacks: { [Name in EventName]: PlayerCallback<Name>[] } = {
    stateChange: [],
    error: [],
    timeUpdate: [],
    durationUpdate: [],
    seekDone: [],
    speedDone: [],
    volumeChange: [],
    videoSizeChange: [],
    bufferingUpdate: [],
    startRenderFrame: [],
    endOfStream: [],
  };

  constructor(private readonly diagnostics: Diagnostics) {}

  add<Name extends EventName>(name: Name, callback: PlayerCallback<Name>): void {
    if (Object.hasOwn(this.callbacks, name)) return void this.callbacks[name].push(callback);
    this.diagnostics.report({
      code: 'unsupported-event',
      kind: 'mistake',
      message: `AVPlayer: the event "${name}" is not supported, and never fires here.`,
      cure: `The events are ${Object.keys(this.callbacks).join(', ')}.`,
    });
  }

  /** With no `callback`, removes all of that name. */
  remove<Name extends EventName>(name: Name, callback?: PlayerCallback<Name>): void {
    if (!Object.hasOwn(this.callbacks, name)) return;
    const all = this.callbacks[name];
    all.splice(0, all.length, ...all.filter((other) => callback && other !== callback));
  }

  /** An error that nobody listens for becomes a diagnostic. */
  emit<Name extends EventName>(name: Name, ...args: AVPlayerEvents[Name]): void {
    queueMicrotask(() => {
      const callbacks = [...this.callbacks[name]];
      for (const callback of callbacks)
        this.diagnostics.guard(`AVPlayer's ${name} callback`, () => callback(...args));
      const [error] = args;
      if (callbacks.length > 0 || !(error instanceof Error)) return;
      this.diagnostics.report({
        code: 'player-error',
        kind: 'error',
        message: `AVPlayer: ${error.message}`,
        cure: "Handle it with on('error').",
      });
    });
  }
}
