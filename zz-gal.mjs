import { createServer } from 'vite';
import { chromium } from 'playwright';
const v = await createServer({
  configFile: 'vite.playground.config.ts',
  logLevel: 'error',
  server: { port: 0 },
});
await v.listen();
const u = v.resolvedUrls.local[0];
const b = await chromium.launch({
  executablePath: '/usr/bin/chromium',
  args: ['--no-sandbox', '--enable-unsafe-swiftshader'],
});
for (const colorMode of ['light', 'dark']) {
  const page = await b.newPage({ viewport: { width: 2100, height: 3000 } });
  page.on('console', (m) => /warn|error/.test(m.type()) && console.log(m.text().slice(0, 200)));
  await page.goto(u + 'pages/in-a-tag.html');
  await page.evaluate(
    async ([colorMode, root]) => {
      document.body.innerHTML = '<div id=a style="position:fixed;inset:0"></div>';
      const { mount } = await import('/@fs' + root + '/host/index.ts');
      const g = (await import('/demos/gallery.ts')).default;
      await mount(a, g.create('/pages/gallery.html'), { colorMode });
    },
    [colorMode, process.cwd()],
  );
  await page.waitForTimeout(9000);
  for (const i of [0, 1])
    await page.screenshot({
      path: `/tmp/gal-${colorMode}${i}.png`,
      clip: { x: 0, y: i * 1500, width: 2100, height: 1500 },
      timeout: 90000,
    });
  await page.close();
}
await b.close();
await v.close();
