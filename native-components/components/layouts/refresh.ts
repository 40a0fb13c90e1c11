import type { Buildable } from '../../attributes/layer-attributes.js';
import { reference, value } from '../../attributes/attribute-table.js';
import { Alignment, FlexAlign } from '../../base/alignment.js';
import { type Constraints, within } from '../../base/constraints.js';
import { clamp, type Rect, type Size } from '../../../geometry/plane.js';
import type { ResourceStr } from '../../base/resource.js';
import { theme } from '../../base/theme.js';
import { type CustomBuilder, defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { KeyCode } from '../../focus/key-code.js';
import { KeyType } from '../../focus/key-event.js';
import type { Semantics } from '../../focus/semantics.js';
import { PanDirection } from '../../gestures/gesture-events.js';
import { PanGesture } from '../../gestures/gestures.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { SourceTool } from '../../input/events.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { arrangeStacked, measureStacked } from '../../tree/stack-layout.js';
import type { UINode } from '../../tree/ui-node.js';
import { Column } from '../basic/row-and-column.js';
import { resisted } from '../containers/scrolling/edge-stretch.js';
import type { ScrollPartner } from '../containers/scrolling/nested-scroll.js';
import { ScrollSource } from '../containers/scrolling/scroll-options.js';
import { Eased } from '../controls/eased.js';
import { LoadingProgress } from '../controls/loading-progress.js';
import { Pane } from '../parts/pane.js';
import { SlottedNode } from '../parts/slotted-node.js';
import { Text } from '../text/text.js';

export enum RefreshStatus {
  Inactive = 0,
  Drag = 1,
  OverDrag = 2,
  Refresh = 3,
  Done = 4,
}

export interface RefreshOptions {
  refreshing: boolean;
  builder?: CustomBuilder;
  /** Comes before `builder`. */
  refreshingContent?: Buildable;
  promptText?: ResourceStr;
  /** Both have no effect from API 11, on a device too. */
  offset?: number | string;
  friction?: number | string;
}

const RETURN_TIME = 300;

const refreshAttributes = {
  refreshOffset: value<number>(),
  pullToRefresh: value<boolean>('none'),
  pullDownRatio: value<number>('none'),
  maxPullDownDistance: value<number>('none'),
  onStateChange: reference<(state: RefreshStatus) => void>(),
  onRefreshing: reference<() => void>(),
  onOffsetChange: reference<(offset: number) => void>(),
};

class RefreshNode extends SlottedNode<typeof refreshAttributes, [options?: RefreshOptions]> {
  override readonly scrollPartner: ScrollPartner = {
    before: (delta, source) => (delta > 0 && source === ScrollSource.DRAG ? this.pull(delta) : delta),
    after: (delta, source) => (delta < 0 && source === ScrollSource.DRAG ? this.pull(delta) : delta),
    release: () => this.release(),
  };
  override readonly focus: BuiltInFocus = {
    key: ({ type, keyCode }) => {
      const refreshes = type === KeyType.Down && keyCode === KeyCode.KEYCODE_F5;
      if (refreshes) this.setRefreshing(true);
      return refreshes;
    },
  };
  private readonly header = this.innerNode(Pane, 'RefreshHeader', []);
  private readonly indicator = this.slot('builder');
  private readonly pulled = new Eased(this, 0, 'layout');
  private status = RefreshStatus.Inactive;
  private isHeld = false;
  private dragged = 0;
  private announcedOffset = 0;

  /** For content that does not scroll. */
  override get input(): BuiltInInput {
    const pan = PanGesture({ direction: PanDirection.Vertical })
      .acceptIf(({ offsetY, sourceTool }) => offsetY > 0 && sourceTool !== SourceTool.MOUSE)
      .onActionStart(() => (this.dragged = 0))
      .onActionUpdate(({ offsetY }) => {
        this.pull(this.dragged - offsetY);
        this.dragged = offsetY;
      })
      .onActionEnd(() => this.release())
      .onActionCancel(() => this.release());
    return { gestures: [pan] };
  }

  override get semantics(): Semantics {
    return { role: 'group', aria: { busy: this.isRefreshing || undefined } };
  }

  private get isRefreshing(): boolean {
    return this.status === RefreshStatus.Refresh;
  }

  private get threshold(): number {
    const { refreshOffset = 0 } = this.values;
    return refreshOffset > 0 ? refreshOffset : this.args[0]?.promptText ? 96 : 64;
  }

  protected override defaults(): CommonValues {
    return { clip: true };
  }

  protected override buildSlots(): void {
    const { builder, refreshingContent, promptText } = this.args[0] ?? {};
    const usual = (): unknown =>
      Column({ space: 8 }, () => {
        LoadingProgress().size({ width: 32, height: 32 });
        if (promptText) Text(promptText).fontSize(14).fontColor(theme.fontSecondary).maxLines(1);
      })
        .height(this.threshold)
        .justifyContent(FlexAlign.Center);
    this.indicator.build(refreshingContent?.asBuilder() ?? builder ?? usual);
    this.runtime.afterLayout(() => this.isDisposed || this.setRefreshing(this.args[0]?.refreshing ?? false));
  }

  protected assemble(): readonly UINode[] {
    this.header.setChildren(this.indicator.nodes);
    return [this.header, ...this.content];
  }

  protected override measure(room: Constraints): Size {
    return measureStacked(this.inFlow(this.content), room);
  }

  protected override arrange(area: Rect): void {
    const { value: pulled } = this.pulled;
    const isUsual = !this.args[0]?.builder && !this.args[0]?.refreshingContent;
    arrangeStacked(this.inFlow(this.content), { ...area, y: area.y + pulled }, Alignment.Top);
    this.header.present(pulled > 0, isUsual ? { opacity: Math.min(1, pulled / this.threshold) } : {});
    const { width, height } = this.header.layout({
      ...within({ width: area.width, height: pulled }),
      maxHeight: Infinity,
    });
    this.header.place({
      x: area.x + (area.width - width) / 2,
      y: area.y + (isUsual ? Math.min(0, pulled - height) : pulled - height),
    });
    if (pulled !== this.announcedOffset || this.status === RefreshStatus.Done)
      this.runtime.afterLayout(() => this.announceOffset());
  }

  /** Takes a move of the content, negative for down, and gives what is left of it. */
  private pull(delta: number): number {
    const { pullDownRatio, maxPullDownDistance = Infinity } = this.values;
    const { value: pulled } = this.pulled;
    if (delta > 0 && pulled === 0) return delta;
    const ratio =
      pullDownRatio === undefined ? resisted(1, pulled, this.size.height) : clamp(pullDownRatio, 0, 1);
    if (ratio === 0 || maxPullDownDistance <= 0) return delta;
    const wanted = pulled - delta * ratio;
    this.isHeld = true;
    this.pulled.jumpTo(clamp(wanted, 0, maxPullDownDistance));
    if (!this.isRefreshing)
      this.setStatus(
        wanted <= 0
          ? RefreshStatus.Inactive
          : this.pulled.value >= this.threshold
            ? RefreshStatus.OverDrag
            : RefreshStatus.Drag,
      );
    return wanted < 0 ? -wanted / ratio : 0;
  }

  private release(): void {
    if (!this.isHeld) return;
    this.isHeld = false;
    if (this.status === RefreshStatus.OverDrag && this.values.pullToRefresh !== false)
      return this.setRefreshing(true);
    this.pulled.glideTo(this.isRefreshing ? Math.min(this.pulled.value, this.threshold) : 0, RETURN_TIME);
  }

  private setRefreshing(isRefreshing: boolean): void {
    if (isRefreshing === this.isRefreshing) return;
    if (!this.isHeld) this.pulled.glideTo(isRefreshing ? this.threshold : 0, RETURN_TIME);
    this.writeBack('refreshing', isRefreshing);
    this.setStatus(isRefreshing ? RefreshStatus.Refresh : RefreshStatus.Done);
    this.invalidate('layout');
    if (isRefreshing) this.emit('onRefreshing', this.values.onRefreshing);
  }

  private setStatus(status: RefreshStatus): void {
    if (status === this.status) return;
    this.status = status;
    this.emit('onStateChange', this.values.onStateChange, status);
  }

  private announceOffset(): void {
    const [before, { value: pulled }] = [this.announcedOffset, this.pulled];
    this.announcedOffset = pulled;
    if (pulled !== before) this.emit('onOffsetChange', this.values.onOffsetChange, pulled);
    if (pulled === 0 && !this.isRefreshing) this.setStatus(RefreshStatus.Inactive);
  }
}

/** Pulling its child down past `refreshOffset` starts a refresh, which lasts until `refreshing` is false. */
export const Refresh = /* @__PURE__ */ defineContainer('Refresh', RefreshNode, refreshAttributes, [
  ['refreshing', 'builder', 'refreshingContent', 'promptText', 'offset', 'friction'],
]);
