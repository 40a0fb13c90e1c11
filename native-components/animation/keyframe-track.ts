import { clamp } from '../../geometry/plane.js';
import type { Blend } from './blend.js';
import type { Keyframe } from './timeline.js';

/** The keyframes in which one attribute changes. Between them it stands still. */
export class KeyframeTrack {
  private readonly pieces: (Keyframe & { readonly blend: Blend })[] = [];

  /** Gives the blend over the whole timeline. */
  add(keyframe: Keyframe, blend: Blend): Blend {
    const { pieces } = this;
    pieces.push({ ...keyframe, blend });
    return (progress) => {
      const piece = pieces.findLast(({ start }) => start <= progress) ?? pieces[0]!;
      const within = progress >= piece.end ? 1 : (progress - piece.start) / (piece.end - piece.start);
      return piece.blend(piece.curve.interpolate(clamp(within, 0, 1)));
    };
  }
}
