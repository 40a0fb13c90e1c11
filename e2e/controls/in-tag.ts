// One tag at 50,50 in a full-size Web, filled by the build function that `setUp(sl, arg)` gives in the host page.
import { surfaceFrame } from '../support/frames.js';
import { expect, test as base } from '../support/stage.js';

export const test = base.extend({
  /** Gives the tag's frame, which holds the mirror nodes of its components. */
  inTag: ({ page, stage }, use) =>
    use(async (setUp, { width = 300, height = 200, arg } = {}) => {
      stage.serve(
        '/page.html',
        `<!doctype html><body style="margin:50px;height:3000px"><embed type="native/test" style="display:block;width:${width}px;height:${height}px">`,
      );
      await stage.open();
      await page.evaluate(
        `(async () => { window.content = await (${String(setUp)})(sl, ${JSON.stringify(arg)}); })()`,
      );
      await stage.mount((sl) => {
        const controller = new sl.WebviewController();
        return () =>
          sl
            .Web({ src: '/page.html', controller })
            .enableNativeEmbedMode(true)
            .nativeComponents({ '*': () => content() });
      });
      return surfaceFrame(page);
    }),
});

export { expect };
