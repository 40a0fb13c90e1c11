import { readFileSync } from 'node:fs';
import { startStaticServer } from '../support/static-server.js';
import { expect, test as base } from '../support/stage.js';

// Red for 2 s, green for 2 s, then blue for 26 s. It was made with:
//   ffmpeg -f lavfi -i color=red:s=64x36:r=10:d=2 -f lavfi -i color=lime:s=64x36:r=10:d=2 \
//     -f lavfi -i color=blue:s=64x36:r=10:d=26 -filter_complex concat=n=3 -c:v libvpx-vp9 -g 50 colors.webm
const CLIP = readFileSync(new URL('fixtures/colors.webm', import.meta.url));

/** Video is lossy, so a color is named by which channels are on. */
const NAMES = { '000': 'black', '100': 'red', '010': 'green', '001': 'blue', '111': 'white' };

export const test = base.extend({
  /** `url` is on another origin, which sends no CORS headers. */
  clip: async ({ stage }, use) => {
    const server = await startStaticServer();
    server.serve('/clip.webm', CLIP, { 'content-length': CLIP.length, 'accept-ranges': 'bytes' });
    const colorAt = async (x, y) =>
      NAMES[(await stage.colorAt(x, y)).map((channel) => +(channel > 127)).join('')];
    await use({
      url: `${server.origin}/clip.webm`,
      shows: (x, y, name) => expect.poll(() => colorAt(x, y)).toBe(name),
    });
    server.close();
  },
});

export const TAG_PAGE =
  '<!doctype html><body style="margin:0"><embed type="native/video" style="display:block;width:320px;height:180px">';

export { expect };
