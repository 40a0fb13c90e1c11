// Each scenario gives rows of { work, unit, ours, baseline?, atLeast? | atMost? }. A target is a ratio where
// there is a baseline, and else a figure.
import { setTimeout as sleep } from 'node:timers/promises';
import { gzippedKilobytes } from './library-size.js';
import { commandScenarios } from './command.js';
import { deviceTests } from './device-tests.js';
import { oneStatement } from './one-statement.js';
import { gridPage, IN_VIEW_ON_LONG_PAGE, longPage } from './pages.js';
import { interceptedPage } from './requests.js';
import { fading } from './fading.js';
import { waterFlow } from './water-flow.js';

const WARM_UP_MS = 500;
const SAMPLE_MS = 2000;
const SCROLL_SPEED = 1000;

const median = (values) => values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)];

/** Takes turns between the measures, so that a drift in the machine's speed touches each alike. */
async function medians(runs, measures) {
  const samples = Object.keys(measures).map((name) => [name, []]);
  for (let run = 0; run < runs; run++)
    for (const [name, values] of samples) values.push(await measures[name]());
  return Object.fromEntries(samples.map(([name, values]) => [name, median(values)]));
}

async function memoryOf({ devtools }) {
  // The first collection only detaches closed frames.
  for (let round = 0; round < 3; round++) await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  return { heap: usedSize / 1e6, ...(await devtools.send('Memory.getDOMCounters')) };
}

const animating = (count, side, atLeast) => async (rig, runs) => {
  const rate = async ({ call }) => {
    await call('drawRate', WARM_UP_MS);
    return call('drawRate', SAMPLE_MS);
  };
  const figures = await medians(runs, {
    ours: () =>
      rig.inWeb(async (tab) => {
        await tab.call('loadInWeb', rig.serve(gridPage('tags', count, side)), count, count);
        await tab.call('spinTiles');
        return rate(tab);
      }),
    baseline: () => rig.inTab((tab) => tab.call('spinBarePixi', count, side).then(() => rate(tab))),
  });
  return [{ work: `${count} animating tags of ${side} px`, unit: 'fps', atLeast, ...figures }];
};

const loading =
  (work, [ours, baseline], count, inView, atMost) =>
  async (rig, runs) => {
    const figures = await medians(runs, {
      ours: () => rig.inWeb(({ call }) => call('loadInWeb', rig.serve(ours), count, inView)),
      baseline: () => rig.inFrame(({ call }) => call('loadInFrame', rig.serve(baseline))),
    });
    return [{ work, unit: 'ms', atMost, ...figures }];
  };

async function scrolling(rig, runs) {
  let redraws = 0;
  const scroll = async ({ call }) => {
    await call('frameRate', WARM_UP_MS);
    return call('scrollRate', 2 * SAMPLE_MS, SCROLL_SPEED);
  };
  const figures = await medians(runs, {
    ours: () =>
      rig.inWeb(async (tab) => {
        await tab.call('loadInWeb', rig.serve(longPage('tags', 1000)), 1000, IN_VIEW_ON_LONG_PAGE);
        await tab.page.evaluate(() => (window.bench.totals.redraws = 0));
        const rate = await scroll(tab);
        redraws += await tab.page.evaluate(() => window.bench.totals.redraws);
        return rate;
      }),
    baseline: () =>
      rig.inFrame((tab) =>
        tab.call('loadInFrame', rig.serve(longPage('images', 1000))).then(() => scroll(tab)),
      ),
  });
  return [
    { work: 'Scrolling 1,000 tags', unit: 'fps', atLeast: 0.9, ...figures },
    { work: 'Redraws of a static component meanwhile', unit: '', atMost: 0, ours: redraws },
  ];
}

async function oneChange(rig, runs) {
  const among = (count) => () =>
    rig.inWeb(async ({ call }) => {
      await call('loadInWeb', rig.serve(gridPage('tags', count, 60)), count, count);
      await call('changeCost', 30);
      return call('changeCost', 60);
    });
  return [
    {
      work: 'One of 50 tags changes',
      unit: 'ms',
      atMost: 1.1,
      ...(await medians(runs, { ours: among(50), baseline: among(1) })),
    },
  ];
}

function countWakeUps() {
  for (const name of ['requestAnimationFrame', 'setTimeout', 'setInterval']) {
    const real = window[name].bind(window);
    window[name] = (callback, delay) =>
      real((time) => {
        top.wakeUps = (top.wakeUps ?? 0) + 1;
        callback(time);
      }, delay);
  }
}

function still(rig) {
  return rig.inWeb(async ({ call, page }) => {
    await call('loadInWeb', rig.serve(gridPage('tags', 50, 60)), 50, 50);
    const total = () => page.evaluate(() => window.wakeUps + window.bench.totals.draws);
    await sleep(SAMPLE_MS);
    const before = await total();
    await sleep(SAMPLE_MS);
    return [
      {
        work: 'Frames, timers and draws on a still page',
        unit: '',
        atMost: 0,
        ours: (await total()) - before,
      },
    ];
  }, countWakeUps);
}

function touch(rig) {
  return rig.inWeb(async ({ page }) => {
    const frames = [];
    for (let tap = 0; tap < 20; tap++) {
      await page.evaluate(() => void (window.answer = window.bench.framesAfterTouch()));
      await page.touchscreen.tap(30, 30);
      frames.push(await page.evaluate(() => window.answer));
    }
    return [
      { work: 'Touch to changed pixels, worst of 20', unit: 'frames', atMost: 1, ours: Math.max(...frames) },
    ];
  });
}

function churn(rig) {
  return rig.inWeb(async (tab) => {
    const after = async (cycles) => ({ ...(await tab.call('cycle', cycles, 5)), ...(await memoryOf(tab)) });
    const [early, late] = [await after(1000), await after(2000)];
    const left = ['frames', 'textures', 'jsEventListeners'].reduce(
      (sum, name) => sum + Math.max(0, late[name] - early[name]),
      0,
    );
    return [
      {
        work: 'Heap after 3,000 cycles, against 1,000',
        unit: 'MB',
        atMost: 1.03,
        ours: late.heap,
        baseline: early.heap,
      },
      { work: 'Frames, textures and listeners left by them', unit: '', atMost: 0, ours: left },
    ];
  });
}

async function growth(rig, runs) {
  const heaps = {};
  const load = (count) => () =>
    rig.inWeb(async (tab) => {
      const time = await tab.call(
        'loadInWeb',
        rig.serve(longPage('tags', count)),
        count,
        IN_VIEW_ON_LONG_PAGE,
      );
      heaps[count] = (await memoryOf(tab)).heap;
      return time;
    });
  const times = await medians(Math.min(runs, 3), { 100: load(100), 1000: load(1000), 10000: load(10_000) });
  return [1000, 10_000].flatMap((count) => {
    const against = `${count.toLocaleString('en')} tags, against a tenth as many`;
    return [
      {
        work: `Time for ${against}`,
        unit: 'ms',
        atMost: count === 10_000 ? 4 : 10,
        ours: times[count],
        baseline: times[count / 10],
      },
      {
        work: `Heap for ${against}`,
        unit: 'MB',
        atMost: 10,
        ours: heaps[count],
        baseline: heaps[count / 10],
      },
    ];
  });
}

async function size() {
  const names = '{ mount, Web, WebviewController, Column, Text, Button }';
  const [app, own] = [
    await gzippedKilobytes(names),
    await gzippedKilobytes(names, [/^@chenglou\//, /^@vue\//]),
  ];
  return [
    { work: 'An app of Web, Column, Text and Button, at start', unit: 'kB', atMost: 150, ours: app.atStart },
    { work: 'Of that, all but pretext and Vue', unit: 'kB', ours: own.atStart },
    { work: 'With what it loads only on demand', unit: 'kB', ours: app.all },
  ];
}

export const SCENARIOS = {
  'animate-5': animating(5, 200, 0.98),
  'animate-50': animating(50, 60, 0.95),
  'animate-140': animating(140, 50, 0.9),
  'animate-560': animating(560, 25),
  'load-50': loading(
    '50 tags in view, until all are painted',
    [gridPage('tags', 50, 60), gridPage('iframes', 50, 60)],
    50,
    50,
    1.2,
  ),
  'load-1000': loading(
    '1,000 tags, until those in view are painted',
    [longPage('tags', 1000), longPage('tags', 1000)],
    1000,
    IN_VIEW_ON_LONG_PAGE,
    0.5,
  ),
  scroll: scrolling,
  fading: fading(medians),
  'water-flow': waterFlow(medians),
  change: oneChange,
  still,
  touch,
  churn,
  growth,
  size,
  intercepted: interceptedPage(medians),
  ...commandScenarios(medians),
  'device-tests': deviceTests(medians),
  'one-statement': oneStatement(medians),
};
