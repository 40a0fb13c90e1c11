import { reference, value } from '../../attributes/attribute-table.js';
import { Alignment } from '../../base/alignment.js';
import { within } from '../../base/constraints.js';
import type { Rect, Size } from '../../../geometry/plane.js';
import { theme } from '../../base/theme.js';
import { BuiltPart } from '../../building/built-part.js';
import { defineContainer } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import type { Declared } from '../../tree/attribute.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { arrangeStacked, measureStacked } from '../../tree/stack-layout.js';
import { UINode } from '../../tree/ui-node.js';
import { fadedWhenDisabled } from '../controls/control-look.js';
import { MINUS, PLUS, Pressable } from '../controls/pressable.js';

const counterAttributes = {
  enableInc: value<boolean>('none'),
  enableDec: value<boolean>('none'),
  onInc: reference<() => void>(),
  onDec: reference<() => void>(),
};

const USUAL_SIZE: Size = { width: 100, height: 32 };
const BUTTON_WIDTH = 32;

class CounterNode extends UINode<typeof counterAttributes, []> {
  override readonly focus: BuiltInFocus = { traversal: 'row' };
  override readonly semantics: Semantics = { role: 'group' };
  private buttons: readonly UINode[] = [];
  private content: readonly UINode[] = [];
  private readonly buttonPart: BuiltPart = new BuiltPart(this, 'buttons', (nodes) => {
    this.buttons = nodes;
    this.setChildren(this.content);
  });

  private get buttonWidth(): number {
    return Math.min(BUTTON_WIDTH, this.contentArea.width / 3);
  }

  override setChildren(children: readonly UINode[]): void {
    this.content = children;
    super.setChildren([...this.buttons.slice(0, 1), ...children, ...this.buttons.slice(1)]);
  }

  override declare(given: [], declared: Declared): void {
    super.declare(given, declared);
    this.buttonPart.build(() => {
      const { enableDec, enableInc } = this.values;
      Pressable({
        name: 'Decrease',
        icon: MINUS,
        press: () => this.emit('onDec', this.values.onDec),
      }).enabled(enableDec);
      Pressable({ name: 'Increase', icon: PLUS, press: () => this.emit('onInc', this.values.onInc) }).enabled(
        enableInc,
      );
    });
  }

  override paint(brush: Brush): void {
    const { x, y, width, height } = this.contentArea;
    for (const left of [x + this.buttonWidth, x + width - this.buttonWidth - 1])
      brush.shapes().rect(brush.snap(left), y, 1, height).fill(this.color(theme.divider));
  }

  protected override defaults(): CommonValues {
    return {
      ...fadedWhenDisabled(this),
      ...USUAL_SIZE,
      borderWidth: 1,
      borderColor: theme.divider,
      borderRadius: 4,
      clip: true,
    };
  }

  /** Its size never follows its content, which is laid out once the room between the buttons is known. */
  protected override measure(): Size {
    return USUAL_SIZE;
  }

  protected override arrange(area: Rect): void {
    const size = { width: this.buttonWidth, height: area.height };
    this.buttons.forEach((button, index) => {
      button.layout({ ...within(size), ...size });
      button.place({ x: area.x + index * (area.width - size.width), y: area.y });
    });
    const middle = { ...area, x: area.x + size.width, width: area.width - 2 * size.width };
    const content = this.flowChildren.filter((child) => !this.buttons.includes(child));
    measureStacked(content, within(middle));
    arrangeStacked(content, middle, Alignment.Center);
  }

  protected override disposed(): void {
    this.buttonPart.dispose();
  }
}

/** Buttons for less and more, with its children between them. The app keeps the number. */
export const Counter = /* @__PURE__ */ defineContainer('Counter', CounterNode, counterAttributes, []);
