import type { Inflate, Unzlib } from 'fflate';

/** Deflate grows data about a thousandfold at most, so one step gives at most 16 MiB too much. */
const STEP = 16 * 1024;

/** Fills `target`, and returns how many bytes that took. Undefined if there are more; it then stops early. */
export function inflateInto(
  inflater: Inflate | Unzlib,
  source: Uint8Array,
  target: Uint8Array,
): number | undefined {
  let length = 0;
  inflater.ondata = (chunk) => {
    if (length + chunk.length <= target.length) target.set(chunk, length);
    length += chunk.length;
  };
  for (let at = 0; at < source.length && length <= target.length; at += STEP)
    inflater.push(source.subarray(at, at + STEP), at + STEP >= source.length);
  return length <= target.length ? length : undefined;
}
