import { ImageLoader } from '../../../paint/pictures/image-loader.js';
import { operate } from './operate.js';

/** Every image is 200 by 100 px, and loads when the test says so. */
export function withImages(build, density = 1) {
  const requests = new Map();
  const app = operate(build, {
    density,
    prepare: (runtime) => {
      runtime.service(ImageLoader).loadNow = () => undefined;
      runtime.service(ImageLoader).load = (url) =>
        new Promise((resolve, reject) => requests.set(url, { resolve, reject }));
    },
  });
  const after = async () => {
    await Promise.resolve();
    app.runtime.flush();
  };
  return {
    ...app,
    load: (url) =>
      after(requests.get(url).resolve({ url, width: 200, height: 100, isSvg: url.endsWith('.svg') })),
    fail: (url) => after(requests.get(url).reject(new Error('it is missing.'))),
  };
}
