import { value } from '../../../attributes/attribute-table.js';
import { theme } from '../../../base/theme.js';
import { BuiltPart } from '../../../building/built-part.js';
import { defineComponent } from '../../../building/define-component.js';
import { LongPressGesture } from '../../../gestures/gestures.js';
import type { TextAlign } from '../../../text/font.js';
import type { UINode } from '../../../tree/ui-node.js';
import { ImageSpan } from '../../controls/image.js';
import { openLink } from '../open-link.js';
import { spanAttributes, SpanNode } from '../span.js';
import type { StyledContent, TextNode } from '../text.js';
import { endOf } from './style-ranges.js';
import type { StyledString } from './styled-string.js';
import {
  BackgroundColorStyle,
  BaselineOffsetStyle,
  DecorationStyle,
  GestureStyle,
  ImageAttachment,
  LetterSpacingStyle,
  LineHeightStyle,
  type ParagraphStyle,
  StyledStringKey,
  TextShadowStyle,
  TextStyle,
  UrlStyle,
} from './styles.js';

const styledSpanAttributes = /* @__PURE__ */ (() => ({
  ...spanAttributes,
  paragraphAlign: value<TextAlign>(),
}))();
const StyledSpan = /* @__PURE__ */ defineComponent('Span', SpanNode, styledSpanAttributes);

function describeImage({ value: pixels, resourceValue, size, layoutStyle, ...image }: ImageAttachment) {
  return ImageSpan(pixels ?? resourceValue ?? '')
    .size(size ?? {})
    .fitOriginalSize(true)
    .verticalAlign(image.verticalAlign)
    .objectFit(image.objectFit)
    .colorFilter(image.colorFilter)
    .syncLoad(image.syncLoad)
    .margin(layoutStyle?.margin)
    .padding(layoutStyle?.padding)
    .borderRadius(layoutStyle?.borderRadius);
}

/** Describes a stretch all of which has these styles. */
function describeStretch(
  owner: UINode,
  text: string,
  styles: readonly object[],
  align: TextAlign | undefined,
): void {
  const find = <Style>(type: new (...given: never[]) => Style): Style | undefined =>
    styles.find((style) => style instanceof type) as Style | undefined;
  const [font, link, gestures, image] = [
    find(TextStyle),
    find(UrlStyle),
    find(GestureStyle),
    find(ImageAttachment),
  ];
  const decoration = find(DecorationStyle);
  const span = image
    ? describeImage(image)
    : StyledSpan(text)
        .fontColor(font?.fontColor ?? (link && theme.brand))
        .font({
          size: font?.fontSize,
          weight: font?.fontWeight,
          family: font?.fontFamily,
          style: font?.fontStyle,
        })
        .decoration(decoration && { type: decoration.type, color: decoration.color, style: decoration.style })
        .baselineOffset(find(BaselineOffsetStyle)?.baselineOffset)
        .letterSpacing(find(LetterSpacingStyle)?.letterSpacing)
        .lineHeight(find(LineHeightStyle)?.lineHeight)
        .textShadow(find(TextShadowStyle)?.textShadow)
        .textBackgroundStyle(find(BackgroundColorStyle)?.textBackgroundStyle)
        .paragraphAlign(align);
  span.onClick(gestures?.onClick ?? (link && (() => openLink(owner, link.url))));
  span.onTouch(gestures?.onTouch);
  if (gestures?.onLongPress) span.gesture(LongPressGesture().onAction(gestures.onLongPress));
}

/** A paragraph has the style of its first character. */
function paragraphStyleAt(content: StyledString, index: number): ParagraphStyle | undefined {
  const start = index === 0 ? 0 : content.getString().lastIndexOf('\n', index - 1) + 1;
  const length = Math.min(1, content.length - start);
  return content.getStyles(start, length, StyledStringKey.PARAGRAPH_STYLE)[0]?.styledValue;
}

function describeSpans(owner: UINode, content: StyledString): void {
  const text = content.getString();
  const edges = content.getStyles(0, text.length).flatMap((style) => [style.start, endOf(style)]);
  const paragraphs = [...text.matchAll(/\n/g)].map(({ index }) => index + 1);
  const cuts = [...new Set([0, ...edges, ...paragraphs, text.length])].sort((one, other) => one - other);
  cuts.slice(1).forEach((end, index) => {
    const start = cuts[index]!;
    const styles = content.getStyles(start, 1).map(({ styledValue }) => styledValue);
    describeStretch(owner, text.slice(start, end), styles, paragraphStyleAt(content, start)?.textAlign);
  });
}

/** A Text has one set of rules for breaking lines, so only a string of one paragraph can replace them. */
function rulesOf(owner: UINode, content: StyledString): StyledContent['rules'] {
  const isOneParagraph = !content.getString().includes('\n');
  const unusable = isOneParagraph
    ? []
    : (['textIndent', 'maxLines', 'overflow', 'wordBreak', 'paragraphSpacing'] as const);
  for (const { styledValue } of content.getStyles(0, content.length, StyledStringKey.PARAGRAPH_STYLE)) {
    for (const name of ['leadingMargin', ...unusable] as const) {
      if ((styledValue as ParagraphStyle)[name] === undefined) continue;
      const where = name === 'leadingMargin' ? '' : ' in a string of several paragraphs';
      owner.report(
        'unsupported-option',
        `the ${name} of a ParagraphStyle is not supported${where}.`,
        'Give each paragraph a Text of its own, and style that.',
      );
    }
  }
  const { textIndent, maxLines, wordBreak, overflow } =
    (isOneParagraph && paragraphStyleAt(content, 0)) || {};
  const rules = {
    textIndent,
    maxLines,
    wordBreak,
    textOverflow: overflow === undefined ? undefined : { overflow },
  };
  return Object.fromEntries(Object.entries(rules).filter(([, rule]) => rule !== undefined));
}

/** Makes a Text show a styled string, as spans. `content` must not change afterwards. */
export function showStyledString(text: TextNode, content: StyledString): void {
  const rules = rulesOf(text, content);
  const styled = { nodes: [] as readonly UINode[], rules, dispose: () => part.dispose() };
  const part = new BuiltPart(text, 'setStyledString', (nodes) => (styled.nodes = nodes));
  part.build(() => describeSpans(text, content));
  text.showStyled(styled);
}
