import { value } from '../../attributes/attribute-table.js';
import { fontAttributes, fontOf } from '../../attributes/font-attributes.js';
import { Alignment, alignWithin } from '../../base/alignment.js';
import { BusinessError } from '../../base/business-error.js';
import { parseColor, type ResourceColor, toCssColor } from '../../base/color.js';
import type { Constraints } from '../../base/constraints.js';
import { NO_SIZE, ORIGIN, type Radii, type Rect, type Size } from '../../../geometry/plane.js';
import { type Length, isPercentage } from '../../base/length.js';
import { theme } from '../../base/theme.js';
import { defineComponent } from '../../building/define-component.js';
import type { BuiltInFocus } from '../../focus/built-in-focus.js';
import type { Semantics } from '../../focus/semantics.js';
import type { BuiltInInput } from '../../input/built-in-input.js';
import { type ClickEvent, HoverEffect } from '../../input/events.js';
import type { Brush } from '../../paint/brush.js';
import { FontWeight } from '../../text/font.js';
import { TextBlock } from '../../text/text-block.js';
import type { Attribute, Declared, Values } from '../../tree/attribute.js';
import { cornerRadii } from '../../tree/node-transform.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { UINode } from '../../tree/ui-node.js';
import { paintSymbol } from '../symbols/symbol-art.js';
import { fontScaleAttributes } from '../text/held-attributes.js';
import { ButtonType } from './button.js';
import { CONTROL_FOCUS, fadedWhenDisabled, fullyRounded, paintPress } from './control-look.js';
import {
  type PasteDescription,
  type PasteIconStyle,
  SaveButtonOnClickResult,
  type SaveDescription,
  type SaveIconStyle,
  SecurityComponentLayoutDirection,
} from './security-enums.js';

interface SecurityButtonOptions {
  icon?: SaveIconStyle | PasteIconStyle;
  text?: SaveDescription | PasteDescription;
  buttonType?: ButtonType;
}

type SecurityClick = (event: ClickEvent, result: number, error?: BusinessError) => void;

/** The app's callback also hears whether the click was authorized, which here it always is. */
const onClick: Attribute<[callback: SecurityClick | undefined], (event: ClickEvent) => void> = {
  effect: 'none',
  write(declared, name, [callback]) {
    declared[name] =
      callback &&
      ((event: ClickEvent) => callback(event, SaveButtonOnClickResult.SUCCESS, new BusinessError(0, '')));
  },
};

const securityButtonAttributes = {
  ...fontAttributes,
  ...fontScaleAttributes,
  iconSize: value<Length>(),
  iconColor: value<ResourceColor>('paint'),
  textIconSpace: value<Length>(),
  layoutDirection: value<SecurityComponentLayoutDirection>(),
  onClick,
};

// oxfmt-ignore
const SAVE_LABELS = [
  ['Download', '下载'], ['Download File', '下载文件'], ['Save', '保存'], ['Save Image', '保存图片'],
  ['Save File', '保存文件'], ['Download and Share', '下载分享'], ['Receive', '接收'], ['Continue', '继续接收'],
  ['Save to Gallery', '保存至图库'], ['Export', '导出'], ['Quick Save', '快速保存图片'], ['Resave', '重新保存'],
  ['Save All', '全部保存'],
];
const SAVE_ICON = ['M12 3v12m-5-5 5 5 5-5', 'M4 16v2a3 3 0 0 0 3 3h10a3 3 0 0 0 3-3v-2'];
const PASTE_ICON = [
  'M9 3h6v4H9Z',
  'M15 5h2a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2h2',
];
/** A background that is fainter than this is made opaque. */
const LEAST_ALPHA = 0x1a / 255;

class SecurityButtonNode extends UINode<typeof securityButtonAttributes, [options?: SecurityButtonOptions]> {
  override readonly focus: BuiltInFocus = CONTROL_FOCUS;
  override readonly input: BuiltInInput = {
    hoverEffect: HoverEffect.Highlight,
  };
  private readonly block: TextBlock = new TextBlock(this);
  private iconArea: Rect = { ...ORIGIN, ...NO_SIZE };

  override get semantics(): Semantics {
    return {
      role: 'button',
      ...(this.parts.text === undefined ? { name: this.label } : { text: this.label }),
    };
  }

  override get radii(): Radii {
    const { buttonType } = this.parts;
    if (buttonType === ButtonType.Normal) return super.radii;
    if (buttonType === ButtonType.ROUNDED_RECTANGLE) return cornerRadii(this, this.values.borderRadius ?? 20);
    return fullyRounded(this.size);
  }

  /** With neither an icon nor text, the options are all left out. */
  private get parts(): SecurityButtonOptions {
    const [given] = this.args;
    return given?.icon === undefined && given?.text === undefined ? { icon: 0, text: 0 } : given;
  }

  private get label(): string {
    const labels = this.typeName === 'PasteButton' ? ['Paste', '粘贴'] : SAVE_LABELS[this.parts.text ?? 0];
    return (labels ?? SAVE_LABELS[0]!)[Number(this.runtime.configuration.current.language.startsWith('zh'))]!;
  }

  /** The icon's side, and that with the gap which follows it. */
  private get icon(): { side: number; room: number; isAbove: boolean } {
    const { iconSize, textIconSpace, layoutDirection } = this.values;
    const sized = (length: Length | undefined, usual: number): number => {
      const vp = isPercentage(length) ? undefined : this.vp(length);
      return vp !== undefined && vp >= 0 && vp < Infinity ? vp : usual;
    };
    const side = this.parts.icon === undefined ? 0 : sized(iconSize, 16);
    const gap = side > 0 && this.parts.text !== undefined ? sized(textIconSpace, 4) : 0;
    return { side, room: side + gap, isAbove: layoutDirection === SecurityComponentLayoutDirection.VERTICAL };
  }

  private get contentSize(): Size {
    const { side, room, isAbove } = this.icon;
    const text = this.parts.text === undefined ? NO_SIZE : this.block.paragraph!;
    return isAbove
      ? { width: Math.max(side, text.width), height: room + text.height }
      : { width: room + text.width, height: Math.max(side, text.height) };
  }

  override declare(given: this['args'], declared: Declared): void {
    const fill = parseColor(declared['backgroundColor'] as ResourceColor);
    const opaque =
      fill && fill.alpha < LEAST_ALPHA ? { backgroundColor: toCssColor({ ...fill, alpha: 1 }) } : {};
    super.declare(given, { ...declared, ...opaque });
  }

  override paint(brush: Brush): void {
    paintPress(brush, this);
    this.block.paintLabel(brush, this.values.fontColor);
    if (this.iconArea.width === 0) return;
    const art = { layers: this.typeName === 'PasteButton' ? PASTE_ICON : SAVE_ICON, filled: false };
    paintSymbol(brush, this.iconArea, art, {
      colors: [toCssColor(this.color(this.values.iconColor))],
      lineWidth: 2,
    });
  }

  protected override defaults(): CommonValues & Values<typeof securityButtonAttributes> {
    const side = this.parts.text === undefined ? 8 : 16;
    return {
      ...fadedWhenDisabled(this),
      backgroundColor: theme.brand,
      fontColor: theme.fontOnBrand,
      iconColor: theme.fontOnBrand,
      fontWeight: FontWeight.Medium,
      padding: { top: 8, bottom: 8, left: side, right: side },
    };
  }

  /** The text wraps, since a device grants nothing through a button whose text is cut off. */
  protected override measure(room: Constraints): Size {
    const { room: taken, isAbove } = this.icon;
    const width = Math.max(0, room.maxWidth - (isAbove ? 0 : taken));
    this.block.layOutLabel(this.parts.text === undefined ? '' : this.label, fontOf(this.values), width, {});
    return this.contentSize;
  }

  protected override arrange(area: Rect): void {
    const { side, room, isAbove } = this.icon;
    const { width, height } = this.contentSize;
    const { x, y } = alignWithin(area, { width, height }, this.values.align ?? Alignment.Center);
    const corner = isAbove ? { x: x + (width - side) / 2, y } : { x, y: y + (height - side) / 2 };
    this.iconArea = { ...corner, width: side, height: side };
    this.block.place(
      isAbove
        ? { x, y: y + room, width, height: height - room }
        : { x: x + room, y, width: width - room, height },
    );
  }
}

/** On a device, a click grants access to the media library for a short time. Here every click succeeds. */
export const SaveButton = /* @__PURE__ */ defineComponent(
  'SaveButton',
  SecurityButtonNode,
  securityButtonAttributes,
  [['icon', 'text', 'buttonType']],
);

/** On a device, a click grants access to the pasteboard. Here every click succeeds. */
export const PasteButton = /* @__PURE__ */ defineComponent(
  'PasteButton',
  SecurityButtonNode,
  securityButtonAttributes,
  [['icon', 'text', 'buttonType']],
);
