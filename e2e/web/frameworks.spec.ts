// Development builds of Vue and React, which warn of any DOM that is not as they left it.
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { doc, expect, test } from './open-web.js';

const COLORS = { red: [255, 0, 0], lime: [0, 255, 0], blue: [0, 0, 255], black: [0, 0, 0] };

async function bundle(fixture) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: true,
      __VUE_PROD_DEVTOOLS__: false,
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
    },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: fileURLToPath(new URL(`fixtures/${fixture}`, import.meta.url)) },
    },
  });
  return output[0].code;
}

for (const framework of ['vue', 'react']) {
  test(`${framework} creates, re-renders, reorders and removes tags`, async ({ page, stage, web }) => {
    stage.serve('/list.js', await bundle(`${framework}-list.js`));
    stage.serve('/a.html', doc('<div id="root"></div><script type="module" src="list.js"></script>'));
    await web.open('/a.html', (web, note) => {
      const hex = { red: '#ff0000', lime: '#00ff00', blue: '#0000ff', black: '#000000' };
      web
        .nativeComponents({
          '*': ({ src }) =>
            sl
              .Column()
              .width('100%')
              .height('100%')
              .backgroundColor(hex[src])
              .onClick(() => note('click', src)),
        })
        .onConsole(({ message }) => {
          if ([3, 4].includes(message.getMessageLevel())) note('warning', message.getMessage());
        });
    });
    const count = async (status) =>
      (await web.heard('lifecycle')).filter((event) => event.status === status).length;

    /** Renders `id:color` rows, and checks that each has a component, to its right edge, and no other has. */
    async function show(rows, width) {
      const items = rows.map((row) => row.split(':')).map(([id, color]) => ({ id, color, width }));
      await web.inPage(`show(${JSON.stringify(items)}), 0`);
      for (const [index, { color }] of items.entries())
        await stage.shows(width - 5, index * 60 + 30, COLORS[color]);
      await stage.shows(20, items.length * 60 + 30, [255, 255, 255]);
      await web.poll(async () => (await count(0)) - (await count(2))).toBe(items.length);
    }

    await show(['a:red', 'b:lime', 'c:blue'], 100);
    await show(['a:red', 'b:lime', 'c:blue'], 200);
    expect(await count(2), 'a re-render destroys nothing').toBe(0);
    await show(['c:blue', 'a:red', 'b:lime'], 200);
    await page.touchscreen.tap(20, 30);
    await web.poll(() => web.heard('click')).toEqual(['blue']);
    await show(['b:black', 'c:blue'], 200);
    expect(
      await web.inPage(
        `[...document.querySelectorAll('main > *')].map((tag) => tag.getAttributeNames().sort().join())`,
      ),
    ).toEqual(['id,src,style,type', 'id,src,style,type']);
    await show([], 200);
    expect(await web.heard('warning')).toEqual([]);
    await web.expectCodes();
  });
}
