import {
  Column,
  component,
  CustomComponent,
  FontWeight,
  HorizontalAlign,
  type NativeTag,
  state,
  Text,
  Web,
  WebviewController,
} from '../../index.js';
import type { Demo } from '../demo.js';

/** The tag's `src` is its color. */
const Sheet = component(
  class Sheet extends CustomComponent<{ tag: NativeTag }> {
    taps = state(0);

    build(): void {
      const { id, src } = this.props.tag;
      Column({ space: 2 }, () => {
        Text(`Native, #${id}`).fontSize(15).fontWeight(FontWeight.Bold).fontColor('#ffffff');
        Text(`Taps: ${this.taps.value}`).fontSize(13).fontColor('#ffffff');
      })
        .size({ width: '100%', height: '100%' })
        .alignItems(HorizontalAlign.Start)
        .padding({ left: 14, top: 12 })
        .borderRadius(16)
        .backgroundColor(src || '#0a59f7')
        .onClick(() => this.taps.value++);
    }
  },
);

export default {
  title: 'Layers',
  summary: 'Web content under, between and over two tags. Change a z-index or a level.',
  panel: 'Layers',
  create(src) {
    const controller = new WebviewController();
    return () => {
      Web({ src, controller })
        .enableNativeEmbedMode(true)
        .nativeComponents({ 'native/sheet': (tag) => Sheet({ tag }) });
    };
  },
} satisfies Demo;
