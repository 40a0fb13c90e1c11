// The browser's half of the `fading` scenario.
import { Column, mount, Row, state, Text, Web, WebviewController } from '../../host/index.js';

/** Shows faded rows in the page's tag. Gives a function that moves them all. */
export async function mountFadedRows(root, src, asOnePicture) {
  const [controller, shift] = [new WebviewController(), state(0)];
  const row = (index) =>
    Row(() => Text(`Row ${index}`))
      .size({ width: 300, height: 20 })
      .backgroundColor('#d6e4ff')
      .opacity(0.5)
      .renderGroup(asOnePicture);
  const rows = () =>
    Column(() => Array.from({ length: 20 }, (_, index) => row(index))).offset({ x: shift.value });
  await mount(root, () =>
    Web({ src, controller }).enableNativeEmbedMode(true).nativeComponents({ '*': rows }),
  );
  return (x) => (shift.value = x);
}
