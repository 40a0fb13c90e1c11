import { reference, value } from '../../attributes/attribute-table.js';
import { FlexAlign } from '../../base/alignment.js';
import { biggest, type Constraints } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import { If } from '../../building/control-flow.js';
import { defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import { FontWeight } from '../../text/font.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { type Previous, UINode } from '../../tree/ui-node.js';
import { Row } from '../basic/row-and-column.js';
import { Eased } from '../controls/eased.js';
import { LoadingProgress } from '../controls/loading-progress.js';
import { BarButton } from '../parts/bar-button.js';
import { Glyph } from '../parts/glyph.js';
import { fitInto, Pane } from '../parts/pane.js';
import { SlottedNode } from '../parts/slotted-node.js';
import { Text, TextOverflow } from '../text/text.js';

export enum ItemState {
  Normal = 0,
  Disabled = 1,
  Waiting = 2,
  Skip = 3,
}

const BAR_HEIGHT = 48;
const LABELS = {
  en: { back: 'Back', next: 'Next', start: 'Start', skip: 'Skip' },
  zh: { back: '返回', next: '下一步', start: '开始', skip: '跳过' },
};

const stepperItemAttributes = {
  prevLabel: value<string>(),
  nextLabel: value<string>(),
  status: value<ItemState>(),
};

class StepperItemNode extends UINode<typeof stepperItemAttributes, []> {
  /** Set by the Stepper, whose buttons show its values. */
  changed: (() => void) | undefined;

  protected override updated(): void {
    this.changed?.();
  }
}

const stepperAttributes = {
  onChange: reference<(previousIndex: number, index: number) => void>(),
  onNext: reference<(index: number, pendingIndex: number) => void>(),
  onPrevious: reference<(index: number, pendingIndex: number) => void>(),
  onFinish: reference<() => void>(),
  onSkip: reference<() => void>(),
};

function StepButton(
  label: string,
  arrow: 'back' | 'next' | undefined,
  action: () => void,
): ReturnType<typeof BarButton> {
  return BarButton({ action }, () => {
    Row({ space: 4 }, () => {
      if (arrow === 'back') Glyph(arrow).size({ width: 18, height: 18 });
      Text(label)
        .fontSize(16)
        .fontWeight(FontWeight.Medium)
        .maxLines(1)
        .textOverflow({ overflow: TextOverflow.Ellipsis })
        .flexShrink(1);
      if (arrow === 'next') Glyph(arrow).size({ width: 18, height: 18 });
    });
  })
    .height(40)
    .constraintSize({ maxWidth: '50%' })
    .padding({ left: 8, right: 8 });
}

class StepperNode extends SlottedNode<typeof stepperAttributes, [options?: { index?: number }]> {
  override readonly focus: BuiltInFocus = { traversal: 'column' };
  private readonly panes: Pane[] = [];
  private readonly bar = this.slot('buttons');
  private readonly position = new Eased(this, 0, 'layout');
  private wanted = 0;

  override setChildren(content: readonly UINode[]): void {
    super.setChildren(content);
    for (const item of this.items) if (item) item.changed = () => this.buildSlots();
    this.position.jumpTo(this.index);
    this.buildSlots();
  }

  /** An index that no step has counts as 0. */
  private get index(): number {
    return this.content[this.wanted] ? this.wanted : 0;
  }

  private get items(): (StepperItemNode | undefined)[] {
    return this.content.map((child) =>
      [child, child.children[0]].find((node) => node instanceof StepperItemNode),
    );
  }

  protected override defaults(): CommonValues {
    return { clip: true };
  }

  protected override created(): void {
    this.wanted = this.args[0]?.index ?? 0;
  }

  protected override updated({ args: [before] }: Previous<this>): void {
    const { index } = this.args[0] ?? {};
    if (index === before?.index || index === this.wanted) return;
    this.wanted = index ?? 0;
    this.position.jumpTo(this.index);
  }

  protected override buildSlots(): void {
    const { index } = this;
    const { prevLabel, nextLabel, status = ItemState.Normal } = this.items[index]?.values ?? {};
    const [isLast, skips] = [index === this.content.length - 1, status === ItemState.Skip];
    const forward = (): void => {
      if (skips) this.emit('onSkip', this.values.onSkip);
      else if (isLast) this.emit('onFinish', this.values.onFinish);
      else this.step('onNext', 1);
    };
    const build = (): unknown =>
      Row(() => {
        const labels = LABELS[this.runtime.configuration.current.language.startsWith('zh') ? 'zh' : 'en'];
        If(
          index > 0,
          () => index > 0 && StepButton(prevLabel ?? labels.back, 'back', () => this.step('onPrevious', -1)),
        );
        if (status === ItemState.Waiting) return LoadingProgress().size({ width: 24, height: 24 }).margin(8);
        const usual = skips ? labels.skip : isLast ? labels.start : labels.next;
        StepButton(nextLabel ?? usual, skips || isLast ? undefined : 'next', forward).enabled(
          status !== ItemState.Disabled,
        );
      })
        .padding({ left: 4, right: 4 })
        .justifyContent(index > 0 ? FlexAlign.SpaceBetween : FlexAlign.End);
    this.bar.build(this.content.length > 0 ? build : undefined);
  }

  protected assemble(): readonly UINode[] {
    while (this.panes.length < this.content.length) this.panes.push(this.innerNode(Pane, 'Pane', []));
    this.panes.forEach((pane, index) => pane.setChildren(this.content.slice(index, index + 1)));
    return [...this.panes, ...this.bar.nodes];
  }

  protected override measure(room: Constraints): Size {
    return biggest(room);
  }

  protected override arrange(area: Rect): void {
    const height = Math.max(0, area.height - BAR_HEIGHT);
    this.panes.forEach((pane, index) => {
      const away = index - this.position.value;
      pane.present(Math.abs(away) < 1);
      fitInto(pane, { ...area, x: area.x + away * area.width, height });
    });
    for (const bar of this.bar.nodes) fitInto(bar, { ...area, y: area.y + height, height: BAR_HEIGHT });
  }

  private step(event: 'onNext' | 'onPrevious', way: number): void {
    const { index: from, values } = this;
    const to = (this.wanted = from + way);
    this.position.glideTo(to);
    this.buildSlots();
    this.writeBack('index', to);
    this.emit('onChange', values.onChange, from, to);
    this.emit(event, values[event], from, to);
  }
}

/** Shows one StepperItem at a time, with buttons under it for going back and on. */
export const Stepper = /* @__PURE__ */ defineContainer('Stepper', StepperNode, stepperAttributes, [
  ['index'],
]);
export const StepperItem = /* @__PURE__ */ defineContainer(
  'StepperItem',
  StepperItemNode,
  stepperItemAttributes,
  [],
);
