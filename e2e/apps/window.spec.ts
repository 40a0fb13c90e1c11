import { pageFile, projectFiles } from '../../host/app/test-support/project-files.js';
import { expect, test } from '../cli/run-cli.js';
import { colorAt } from '../support/pixels.js';

test.use({ viewport: { width: 360, height: 780 } });

test('a Web reaches under the bar that it expands to, and the status bar takes its color', async ({
  page,
  serve,
  folderWith,
}) => {
  const folder = folderWith(
    projectFiles({
      'resources/rawfile/index.html':
        '<meta name="viewport" content="width=device-width"><body bgcolor="#0000ff">',
      'ets/pages/Index.ets': pageFile(
        `async onPageShow() {
          const main = await window.getLastWindow(getContext(this));
          await main.setWindowSystemBarProperties({ statusBarColor: '#00ff00' });
        }`,
        `Web({ src: $rawfile('index.html'), controller: new WebviewController() })
          .expandSafeArea([SafeAreaType.SYSTEM], [SafeAreaEdge.BOTTOM])`,
      ),
    }),
  );
  await page.goto(`${(await serve([folder])).url}app/?device=phone`);
  const colors = async () => [
    await colorAt(page, 180, 35),
    await colorAt(page, 180, 36),
    await colorAt(page, 4, 779),
  ];
  await expect.poll(colors).toEqual([
    [0, 255, 0],
    [0, 0, 255],
    [0, 0, 255],
  ]);
  expect(await page.frame({ url: /index\.html/ }).evaluate(() => innerHeight)).toBe(780 - 36);
});
