// What one change of ArkTS state costs beside a long ForEach. Run `npm run build` first.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, inFolder, shows, start } from './command.js';

const [WARM_UP, CHANGES] = [60, 200];

const program = (items) => `@Entry @Component struct Index {
  @State count: number = 1000;
  @State rows: number[] = Array.from({ length: ${items} }, (_: undefined, at: number) => at);
  aboutToAppear() { globalThis.change = () => { this.count++; }; }
  build() {
    Column() {
      Text('count ' + this.count)
      Scroll() {
        Column() { ForEach(this.rows, (n: number) => { Text('row ' + n).height(30) }, (n: number) => n.toString()) }
      }.height(200)
    }.width('100%')
  }
}`;

async function changeEachFrame(times) {
  for (let done = 0; done < times; done++) {
    window.change();
    await new Promise(requestAnimationFrame);
  }
}

/** The main thread's time for one change, from the assignment to the pixels and the accessibility mirror. */
async function costOfChange(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  await page.evaluate(changeEachFrame, WARM_UP);
  const before = await busy();
  await page.evaluate(changeEachFrame, CHANGES);
  const spent = (await busy()) - before;
  await shows(`count ${1000 + WARM_UP + CHANGES}`)(page);
  return (1000 * spent) / CHANGES;
}

export const oneStatement = (medians) => async (rig, runs) => {
  const beside = (items) => () =>
    inFolder(async (folder) => {
      mkdirSync(join(folder, 'ets/pages'), { recursive: true });
      writeFileSync(join(folder, 'ets/pages/Index.ets'), program(items));
      const options = { args: [COMMAND, 'serve', folder], path: 'app/', isShown: shows('count 1000') };
      return (await start(rig, { ...options, afterwards: costOfChange })).later;
    });
  const figures = await medians(runs, { ours: beside(10_000), baseline: beside(10) });
  return [{ work: 'One Text beside 10,000 ForEach items, against 10', unit: 'ms', atMost: 1.5, ...figures }];
};
