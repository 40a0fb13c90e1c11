import { FlexAlign } from '../../native-components/base/alignment.js';
import { ForEach } from '../../native-components/building/control-flow.js';
import { component, CustomComponent } from '../../native-components/building/custom-component.js';
import { state } from '../../native-components/building/state.js';
import { Column } from '../../native-components/components/basic/row-and-column.js';
import { Text, TextOverflow } from '../../native-components/components/text/text.js';
import { BorderStyle } from '../../native-components/paint/appearance.js';
import { FontWeight } from '../../native-components/text/font.js';
import { WebviewController } from '../web/controller/webview-controller.js';
import type { NativeTag } from '../web/embeds/embed-events.js';
import { Web } from '../web/web.js';

const TINTS = ['#DCE8FF', '#DDF3E4', '#FFEBD1', '#F3E0FA', '#FFE0E3', '#D9F1F4'];
const INK = '#1D232B';
const MOST_PARAMS = 4;

/** Tags of one type share a color. */
function tintOf(type: string): string {
  let sum = 0;
  for (let at = 0; at < type.length; at++) sum += type.charCodeAt(at);
  return TINTS[sum % TINTS.length]!;
}

const line = (text: string): ReturnType<typeof Text> =>
  Text(text).fontSize(12).fontColor(INK).maxLines(1).textOverflow({ overflow: TextOverflow.Ellipsis });

/** Says which tag it stands in, and counts taps to show that input arrives. */
class StandIn extends CustomComponent<{ tag: NativeTag }> {
  private readonly taps = state(0);

  override build(): void {
    const { type, id, src, width, height, params } = this.props.tag;
    const details = [
      id && `#${id}`,
      `${width} × ${height} px`,
      src,
      ...Object.entries(params)
        .slice(0, MOST_PARAMS)
        .map(([name, value]) => `${name} = ${value}`),
      this.taps.value > 0 ? `Taps: ${this.taps.value}` : '',
    ];
    Column({ space: 2 }, () => {
      line(type).fontSize(14).fontWeight(FontWeight.Bold);
      ForEach(details.filter(Boolean), line);
    })
      .width('100%')
      .height('100%')
      .padding(4)
      .justifyContent(FlexAlign.Center)
      .backgroundColor(tintOf(type))
      .border({ width: 1, color: INK, style: BorderStyle.Dashed })
      .clip(true)
      .onClick(() => this.taps.value++);
  }
}

const standIn = /* @__PURE__ */ component(StandIn, 'StandIn');

/** The app for a bare page: one Web, with a labelled component in each same-layer tag. */
export function standInApp({ src, rule }: { src: string; rule?: [tag: string, type: string] }): () => void {
  const controller = new WebviewController();
  return () => {
    const web = Web({ src, controller })
      .domStorageAccess(true)
      .enableNativeEmbedMode(true)
      .nativeEmbedOptions({ supportDefaultIntrinsicSize: true })
      .nativeComponents({ '*': (tag) => void standIn({ tag }) });
    if (rule) web.registerNativeEmbedRule(...rule);
  };
}
