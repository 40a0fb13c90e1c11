// The browser's half of the `water-flow` scenario.
import {
  FlowItem,
  LazyForEach,
  mount,
  Scroller,
  Text,
  WaterFlow,
  Web,
  WebviewController,
} from '../../host/index.js';

const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Shows a WaterFlow in the page's tag. Gives a function that scrolls it to an offset. */
export async function mountWaterFlow(root, src, count, firstIndex) {
  const [controller, scroller] = [new WebviewController(), new Scroller()];
  const source = {
    totalCount: () => count,
    getData: (index) => index,
    registerDataChangeListener() {},
    unregisterDataChangeListener() {},
  };
  const item = (index) =>
    FlowItem(() => Text(`Item ${index}`))
      .size({ width: '100%', height: 80 + ((index * 37) % 90) })
      .backgroundColor(index % 2 ? '#d6e4ff' : '#ffe7ba');
  const flow = () =>
    WaterFlow({ scroller }, () => LazyForEach(source, item, String))
      .columnsTemplate('1fr 1fr')
      .columnsGap(8)
      .rowsGap(8);
  await mount(root, () =>
    Web({ src, controller }).enableNativeEmbedMode(true).nativeComponents({ '*': flow }),
  );
  while (!scroller.offset()) await nextFrame();
  scroller.scrollToIndex(firstIndex);
  const start = scroller.currentOffset().yOffset;
  return (offset) => {
    scroller.scrollTo({ xOffset: 0, yOffset: start + offset });
    if (Math.abs(scroller.currentOffset().yOffset - start - offset) > 1)
      throw new Error(`The WaterFlow did not scroll to ${offset}.`);
  };
}
