// What `media` holds: the part of @kit.MediaKit that plays.
import { activeRuntime } from '../../tree/active-runtime.js';
import type { AsyncCallback } from '../../base/business-error.js';
import { AVPlayer } from './av-player.js';

export type { AVPlayer };
export {
  type AVPlayerState,
  BufferingInfoType,
  MediaType,
  PlaybackSpeed,
  SeekMode,
  StateChangeReason,
  VideoScaleType,
} from './av-player-types.js';

/** The player belongs to the mounted app, and is released with it. */
export async function createAVPlayer(callback?: AsyncCallback<AVPlayer>): Promise<AVPlayer> {
  const runtime = activeRuntime('media.createAVPlayer');
  const player = await Promise.resolve(new AVPlayer(runtime));
  runtime.diagnostics.guard('media.createAVPlayer', () => callback?.(null, player));
  return player;
}
