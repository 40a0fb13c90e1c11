import { toRaw } from '@vue/reactivity';
import { args, options, reference, value } from '../../attributes/attribute-table.js';
import { Alignment } from '../../base/alignment.js';
import { type Constraints, loosen, within } from '../../base/constraints.js';
import { NO_SIZE, type Rect, type Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { theme } from '../../base/theme.js';
import { defineContainer } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import { fitFont, type TextHeightAdaptivePolicy } from '../../text/fit-font.js';
import { DEFAULT_FONT_SIZE, TextAlign } from '../../text/font.js';
import {
  EllipsisMode,
  ImageSpanAlignment,
  type ParagraphRules,
  type Run,
  type WordBreak,
} from '../../text/paragraph-types.js';
import { TextBlock } from '../../text/text-block.js';
import type { Values } from '../../tree/attribute.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import { ControllerBindings } from '../containers/controller-bindings.js';
import { ContainerSpanNode, paintSpanBackgrounds } from './container-span.js';
import { copyOption, fontScaleAttributes } from './held-attributes.js';
import { runAttributes, type RunStyle, toInk, toRun } from './run-style.js';
import { SpanNode } from './span.js';
import { type TapeOptions, TickerTape } from './ticker-tape.js';
import { Direction } from '../../base/box-options.js';
import { foregroundColorOf } from '../../paint/foreground-color.js';
import { isObscured, paintObscured } from '../../paint/obscured.js';

export enum TextOverflow {
  None = 0,
  Clip = 1,
  Ellipsis = 2,
  MARQUEE = 3,
}

export enum MarqueeState {
  START = 0,
  BOUNCE = 1,
  FINISH = 2,
}

const textAttributes = {
  ...runAttributes,
  ...fontScaleAttributes,
  copyOption,
  textAlign: value<TextAlign>(),
  maxLines: value<number>(),
  textOverflow: options<{ overflow: TextOverflow }>(['overflow']),
  ellipsisMode: value<EllipsisMode>(),
  wordBreak: value<WordBreak>(),
  textIndent: value<Length>(),
  lineSpacing: args<[spacing: Length | undefined, options?: { onlyBetweenLines?: boolean }]>('layout', {
    takes: ['value', ['onlyBetweenLines']],
  }),
  halfLeading: value<boolean>(),
  minFontSize: value<Length>(),
  maxFontSize: value<Length>(),
  heightAdaptivePolicy: value<TextHeightAdaptivePolicy>(),
  marqueeOptions: options<TapeOptions>(['start', 'step', 'loop', 'fromStart']),
  onMarqueeStateChange: reference<(state: MarqueeState) => void>(),
};

const MARQUEE_STATES = {
  start: MarqueeState.START,
  bounce: MarqueeState.BOUNCE,
  finish: MarqueeState.FINISH,
};

export interface TextOptions {
  controller?: { closeSelectionMenu(): void };
}

/** The spans of a styled string, and what its paragraph style sets. */
export interface StyledContent {
  readonly nodes: readonly UINode[];
  readonly rules: Values<typeof textAttributes>;
  dispose(): void;
}

/** By controller: how to give its last styled string to a Text that takes the controller later. */
export const contentToShow = /* @__PURE__ */ new WeakMap<object, (text: TextNode) => void>();

export const textBindings = /* @__PURE__ */ new ControllerBindings<TextNode>('TextController');

/** Start and End follow the text's first letter, unless `direction` says otherwise. */
function alignFor(direction: Direction | undefined, isRightToLeft: boolean, align: TextAlign): TextAlign {
  if (direction !== (isRightToLeft ? Direction.Ltr : Direction.Rtl)) return align;
  return align === TextAlign.Start ? TextAlign.End : align === TextAlign.End ? TextAlign.Start : align;
}

export class TextNode extends UINode<typeof textAttributes, [content?: ResourceStr, options?: TextOptions]> {
  override readonly mirrorsChildren = false;
  readonly block: TextBlock = new TextBlock(this);
  private styled: StyledContent | undefined;
  private declaredChildren: readonly UINode[] = [];
  private tape: TickerTape | undefined;

  /** With spans, each speaks for itself. */
  override get semantics(): Semantics {
    return { text: this.spans.length > 0 ? undefined : this.content };
  }

  private get content(): string {
    return this.styled ? '' : toText(this.args[0]);
  }

  private get scrolls(): boolean {
    return this.values.textOverflow?.overflow === TextOverflow.MARQUEE;
  }

  /** Each is one run. */
  private get spans(): UINode[] {
    return this.flowChildren.flatMap((child) =>
      child instanceof ContainerSpanNode ? child.flowChildren : child,
    );
  }

  override setChildren(children: readonly UINode[]): void {
    this.declaredChildren = children;
    super.setChildren(this.styled?.nodes ?? children);
  }

  /** From now on it shows this in place of its content and its spans. */
  showStyled(content: StyledContent): void {
    this.styled?.dispose();
    this.styled = content;
    this.setChildren(this.declaredChildren);
    this.invalidate('layout');
  }

  override paint(brush: Brush): void {
    paintSpanBackgrounds(brush, this.spans, this.block);
    if (isObscured(this)) return paintObscured(brush, this, this.block.fragments);
    const inks = this.styles().map((style) => toInk(this, style));
    if (this.scrolls) this.tape?.paint(brush, this.contentArea, () => this.block.paint(brush, inks));
    else this.block.paint(brush, inks);
  }

  protected override defaults(): CommonValues & Values<typeof textAttributes> {
    return { fontColor: theme.fontPrimary, fontSize: DEFAULT_FONT_SIZE };
  }

  protected override measure(room: Constraints): Size {
    const { values, block } = this;
    const rules = this.rules(room);
    const width = this.scrolls ? Infinity : room.maxWidth;
    return fitFont(this, values, room, ({ fontSize, maxLines = rules.maxLines }) =>
      block.layOut(this.runs(room, fontSize), { ...rules, maxLines }, width),
    );
  }

  protected override arrange(area: Rect): void {
    const { align = Alignment.Center, textAlign: given = TextAlign.Start, marqueeOptions } = this.values;
    const { width, height, rightToLeft } = this.block.paragraph!;
    const textAlign = alignFor(this.values.direction, rightToLeft, given);
    const down = height > area.height ? 0 : Math.floor(align / 3) / 2;
    this.block.place(area, this.scrolls && width > area.width ? TextAlign.LEFT : textAlign, down);
    this.spans.forEach((child, index) => {
      const fragments = this.block.fragments.filter(({ run }) => run === index);
      if (child instanceof SpanNode) return child.cover(fragments);
      const slot = fragments.find(({ text }) => !text);
      // What maxLines cuts off has no slot, and takes no room.
      if (!slot) child.layout({ ...within(NO_SIZE), ...NO_SIZE });
      child.place(slot ?? area);
    });
    if (this.scrolls) {
      this.tape ??= new TickerTape(this, (event) =>
        this.emit('onMarqueeStateChange', this.values.onMarqueeStateChange, MARQUEE_STATES[event]),
      );
    }
    this.tape?.follow(
      { step: 4, ...marqueeOptions, start: this.scrolls && (marqueeOptions?.start ?? true) },
      width,
      area.width,
    );
  }

  protected override created(): void {
    this.updated();
  }

  protected override updated(): void {
    const controller = this.args[1]?.controller;
    if (!controller || !textBindings.boundTo(controller).includes(this)) {
      textBindings.bind(this, controller);
      if (controller) contentToShow.get(toRaw(controller))?.(this);
    }
  }

  protected override disposed(): void {
    textBindings.bind(this, undefined);
    this.styled?.dispose();
  }

  private rules(room: Constraints): ParagraphRules {
    const {
      maxLines = -1,
      textOverflow,
      ellipsisMode = EllipsisMode.END,
      wordBreak,
      textIndent,
      lineSpacing: [spacing, spacingOptions] = [],
      halfLeading,
    } = { ...this.values, ...this.styled?.rules };
    return {
      maxLines: this.scrolls ? 1 : maxLines >= 0 ? maxLines : undefined,
      ellipsis: textOverflow?.overflow === TextOverflow.Ellipsis ? ellipsisMode : undefined,
      wordBreak,
      indent: this.vp(textIndent, room.percentWidth),
      lineSpacing: Math.max(0, this.vp(spacing) ?? 0),
      onlyBetweenLines: spacingOptions?.onlyBetweenLines,
      halfLeading,
    };
  }

  /** One for each run. `fontSize` stands in for the Text's own, so a span that has a size keeps it. */
  private styles(fontSize?: number): RunStyle[] {
    const inherited =
      this.values.fontColor === theme.fontPrimary && !this.declared.fontColor
        ? foregroundColorOf(this)
        : undefined;
    const { values: given } = this;
    const own =
      (fontSize ?? inherited) === undefined
        ? given
        : { ...given, fontSize: fontSize ?? given.fontSize, fontColor: inherited ?? given.fontColor };
    const { spans } = this;
    if (spans.length === 0) return [own];
    return spans.map((span) => {
      const values: RunStyle = span instanceof SpanNode ? span.values : {};
      const baselineOffset = (this.vp(own.baselineOffset) ?? 0) + (this.vp(values.baselineOffset) ?? 0);
      return { ...own, ...values, baselineOffset };
    });
  }

  private runs(room: Constraints, fontSize?: number): Run[] {
    const children = this.spans;
    return this.styles(fontSize).map((style, index) => {
      const child = children[index];
      if (!child) return toRun(this, this.content, style);
      if (child instanceof SpanNode) return toRun(child, child.text, style);
      child.inherit?.(style);
      const { verticalAlign = ImageSpanAlignment.BOTTOM } = child.values as {
        verticalAlign?: ImageSpanAlignment;
      };
      return { ...toRun(this, '', style), box: { ...child.layout(loosen(room)), align: verticalAlign } };
    });
  }
}

/** A paragraph. Spans, where it has any, are shown in place of `content`. */
export const Text = /* @__PURE__ */ defineContainer('Text', TextNode, textAttributes, [
  'value',
  ['controller'],
]);
