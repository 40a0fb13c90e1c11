import { gridPage } from './pages.js';

const [WARM_UP_MS, SAMPLE_MS] = [500, 2000];

/** Twenty rows move on every frame. Each is two shapes, so fading one takes a group. */
export const fading = (medians) => async (rig, runs) => {
  const rate = (asOnePicture) => () =>
    rig.inTab(({ call }) =>
      call('fadedRowsRate', rig.serve(gridPage('tags', 1, 400)), asOnePicture, WARM_UP_MS, SAMPLE_MS),
    );
  const rates = await medians(runs, { ours: rate(true), baseline: rate(false) });
  return [
    {
      work: '20 moving rows, each faded as one picture, against shape by shape',
      unit: 'fps',
      atLeast: 0.5,
      ...rates,
    },
  ];
};
