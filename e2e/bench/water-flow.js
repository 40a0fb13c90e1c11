import { gridPage } from './pages.js';

/** In ms, and in vp a second. 100 items are long enough for that. */
const [WARM_UP_MS, SAMPLE_MS, SPEED] = [500, 2000, 1500];

/** The long flow scrolls from its middle, so that any cost of the items above the viewport shows. */
export const waterFlow = (medians) => async (rig, runs) => {
  const rate = (count, firstIndex) => () =>
    rig.inTab(({ call }) =>
      call(
        'waterFlowRate',
        rig.serve(gridPage('tags', 1, 400)),
        count,
        firstIndex,
        SPEED,
        WARM_UP_MS,
        SAMPLE_MS,
      ),
    );
  const rates = await medians(runs, { ours: rate(10_000, 5000), baseline: rate(100, 0) });
  return [{ work: 'A WaterFlow of 10,000 scrolls, against 100', unit: 'fps', atLeast: 0.9, ...rates }];
};
