import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { doc, expect, tag, TALL, test } from './open-web.js';

// For a longer search: SEED=7 RUNS=200 npx playwright test lifecycle-property
const SEED = Number(process.env.SEED ?? 20);
const RUNS = Number(process.env.RUNS ?? 6);

const PAGE = doc(`<div id="spacer"></div>${tag('first')}<div id="flow"></div>
  <div id="scroller" style="height:150px;overflow:auto"><div id="inner" style="padding-bottom:300px">${tag('second')}</div></div>
  ${TALL}<p id="end">`);

const DOM_STEPS = [
  'add',
  'add',
  'add',
  'remove',
  'move',
  'empty',
  'resize',
  'translate',
  'retype',
  'changeSrc',
  'toggleDisplay',
  'reflow',
];
const step = fc.record({
  name: fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...DOM_STEPS) },
    { weight: 2, arbitrary: fc.constantFrom('scrollPage', 'scrollInner') },
    {
      weight: 2,
      arbitrary: fc.constantFrom('load', 'link', 'pushState', 'back', 'forward', 'refresh', 'thereAndBack'),
    },
  ),
  pick: fc.nat(20),
  amount: fc.nat(1500),
  pause: fc.constantFrom('none', 'task', 'frames'),
});
const bursts = fc.array(fc.array(step, { minLength: 1, maxLength: 10 }), { minLength: 3, maxLength: 4 });

/** CREATE; then UPDATEs, and stays in the cache during which nothing is reported; then one DESTROY. */
const LIFE = /^C(U|EL)*E?D$/;

function expectWellFormedLives(events) {
  for (const embedId of new Set(events.map((event) => event.embedId))) {
    const life = events.filter((event) => event.embedId === embedId);
    expect(life.map(({ status }) => 'CUDEL'[status]).join(''), `the life of ${life[0].info.id}`).toMatch(
      LIFE,
    );
    expect(life.at(-1).info, 'DESTROY repeats the last report').toEqual(life.at(-2).info);
  }
}

for (const cached of [false, true]) {
  test(`random changes, scrolls and navigations give well-formed lives and true rectangles, cache ${cached ? 'on' : 'off'}`, async ({
    page,
    stage,
    web,
  }) => {
    test.setTimeout(RUNS * 10_000 + 60_000);
    stage.serve('/page.html', PAGE);
    stage.serve('/steps.js', readFileSync(new URL('fixtures/random-steps.js', import.meta.url)));
    await stage.open();
    await page.evaluate(`import('/steps.js').then((module) => void Object.assign(window, module))`);
    if (cached) await page.evaluate(() => sl.WebviewController.enableBackForwardCache({ nativeEmbed: true }));
    const statuses = new Set();

    const property = fc.property(bursts, async (run) => {
      await page.evaluate(() => (app.dispose?.(), (log.length = 0)));
      await web.open('/page.html');
      for (const steps of run) {
        await page.evaluate((all) => applySteps(all), steps);
        await web.poll(() => page.evaluate(() => findUntruths())).toEqual([]);
      }
      await page.evaluate(() => app.dispose());
      const events = await web.heard('lifecycle');
      expectWellFormedLives(events);
      for (const { status } of events) statuses.add(status);
    });
    await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
    expect(statuses, 'the runs reached every kind of event').toEqual(
      new Set(cached ? [0, 1, 2, 3, 4] : [0, 1, 2]),
    );
  });
}
