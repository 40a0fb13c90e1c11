import { openRig } from './rig.js';
import { gridPage, longPage } from './pages.js';
import { top } from './zz-prof.js';
const rig = await openRig();
const bs = await rig.browser.newBrowserCDPSession();
const cpu = async () => {
  const o = {};
  for (const p of (await bs.send('SystemInfo.getProcessInfo')).processInfo)
    o[p.type] = (o[p.type] ?? 0) + p.cpuTime * 1000;
  return o;
};
const frames = (t, n) =>
  t.page.evaluate(async (n) => {
    const e = bench.totals.frames + n;
    while (bench.totals.frames < e) await new Promise(requestAnimationFrame);
  }, n);
const m = async (name, t, prof) => {
  await frames(t, 12);
  const a = await cpu();
  await frames(t, 25);
  const b = await cpu();
  console.log(
    name,
    Object.keys(b)
      .map((k) => k + ' ' + ((b[k] - a[k]) / 25).toFixed(1))
      .filter((x) => !/ 0\.0/.test(x))
      .join(' | '),
  );
  if (prof) {
    await t.devtools.send('Profiler.enable');
    await t.devtools.send('Profiler.start');
    await frames(t, 15);
    console.log(top((await t.devtools.send('Profiler.stop')).profile));
  }
};
for (const v of process.argv.slice(2)) {
  if (v === 'bare')
    await rig.inTab(async (t) => {
      await t.call('spinBarePixi', 140, 50);
      await m('bare', t);
    });
  else if (v === 'long')
    await rig.inWeb(async (t) => {
      await t.devtools.send('Profiler.enable');
      await t.devtools.send('Profiler.start');
      await t.call('loadInWeb', rig.serve(longPage('tags', 10000)), 10000, 5);
      console.log(top((await t.devtools.send('Profiler.stop')).profile, 18));
    });
  else
    await rig.inWeb(
      async (t) => {
        await t.call('loadInWeb', rig.serve(gridPage('tags', 140, 50)), 140, 140);
        await t.call('spinTiles');
        await m(v, t, v.includes('prof'));
      },
      `window.X=${JSON.stringify(v)}`,
    );
}
await rig.close();
