import { type Rect, translation } from '../../../../geometry/plane.js';
import { NATIVE_STYLE_ATTRIBUTE } from '../../../../web-content/tags/native-style.js';
import { SceneView } from '../../../surfaces/scene-view.js';
import type { Embed } from '../../../web/embeds/embed.js';
import { type DeviceFrame, outlineOfEmbed } from '../device-frame.js';
import { h, select, setText, tagLabel } from '../dom.js';
import { ownText, type PageLayer } from './page-layers.js';
import { takesZIndex } from './paint-order.js';

/** The side, in CSS px, of the square that a sheet is fitted into before it is tilted. */
const SHEET_SIDE = 210;

function setLevel({ element }: Embed, level: string): void {
  const others = (element.getAttribute(NATIVE_STYLE_ATTRIBUTE) ?? '')
    .split(';')
    .filter((part) => part.trim() && !/display\s*:/i.test(part));
  const declarations = [...(level === 'page' ? [] : [`display:${level}`]), ...others];
  if (declarations.length > 0) element.setAttribute(NATIVE_STYLE_ATTRIBUTE, declarations.join(';'));
  else element.removeAttribute(NATIVE_STYLE_ATTRIBUTE);
}

function setZIndex({ element }: Embed, zIndex: string): void {
  if (zIndex !== '' && !takesZIndex(element)) element.style.position = 'relative';
  element.style.zIndex = zIndex === '' ? 'auto' : zIndex;
}

function contentLabel({ localName, id, classList }: Element): string {
  return `${localName}${id ? `#${id}` : classList[0] ? `.${classList[0]}` : ''}`;
}

/** One sheet of the exploded view, with its label and, for a tag, its controls. */
export class LayerRow {
  private readonly picture = h('canvas', { 'aria-hidden': 'true' });
  private readonly detail = h('span', { class: 'quiet' });
  private readonly zIndex: HTMLInputElement | undefined;
  private readonly level: HTMLSelectElement | undefined;
  readonly element: HTMLElement;

  constructor({ element, embed }: PageLayer, frame: DeviceFrame, edited: () => void) {
    const name = embed ? tagLabel(embed.info) : contentLabel(element);
    if (embed) {
      const oninput = (): void => {
        setZIndex(embed, this.zIndex!.value);
        edited();
      };
      this.zIndex = h('input', {
        type: 'number',
        placeholder: 'auto',
        'aria-label': `z-index of ${name}`,
        oninput,
      });
      const levels = { page: 'in the page', overlay: 'overlay', 'overlay-infinity': 'overlay-infinity' };
      this.level = select(`Level of ${name}`, levels, (level) => setLevel(embed, level));
    }
    const label = h('div', { class: 'label' }, h('strong', {}, name), this.detail);
    const controls = embed && h('div', { class: 'controls' }, h('label', {}, 'z', this.zIndex), this.level);
    this.element = h('li', { class: 'layer' }, h('div', { class: 'sheet' }, this.picture), label, controls);
    if (embed) frame.markWhileOver(this.element, () => outlineOfEmbed(embed));
  }

  /** `height` counts from the lowest layer. */
  refresh(layer: PageLayer, region: Rect, height: number): void {
    const { element, embed } = layer;
    const style = element.ownerDocument.defaultView!.getComputedStyle(element);
    this.element.dataset['tone'] = embed?.level ?? 'web';
    this.element.style.zIndex = String(height);
    setText(this.detail, embed ? embed.info.type : `web content · z-index ${style.zIndex}`);
    if (this.zIndex && this.zIndex !== document.activeElement)
      this.zIndex.value = style.zIndex === 'auto' ? '' : style.zIndex;
    if (this.level) this.level.value = embed!.level;
    this.draw(layer, region, style);
  }

  private draw({ element, rect, embed }: PageLayer, region: Rect, style: CSSStyleDeclaration): void {
    const scale = SHEET_SIDE / Math.max(region.width, region.height);
    const pixels = 2 * scale * devicePixelRatio;
    Object.assign(this.picture, { width: region.width * pixels, height: region.height * pixels });
    Object.assign(this.picture.style, {
      width: `${region.width * scale}px`,
      height: `${region.height * scale}px`,
    });
    const context = this.picture.getContext('2d')!;
    context.setTransform(pixels, 0, 0, pixels, -region.x * pixels, -region.y * pixels);
    const { a, b, c, d, e, f } = embed?.geometry.matrix ?? translation(rect.x, rect.y);
    const { width, height } = embed?.geometry ?? rect;
    context.transform(a, b, c, d, e, f);
    context.roundRect(
      0,
      0,
      width,
      height,
      Math.min(parseFloat(style.borderTopLeftRadius) || 0, width / 2, height / 2),
    );
    context.fillStyle = style.backgroundImage === 'none' ? style.backgroundColor : '#9aa5b8';
    context.fill();
    context.strokeStyle = '#64748b';
    context.lineWidth = 1 / scale;
    context.stroke();
    context.clip();
    const canvases =
      (embed?.scene &&
        SceneView.of(embed.scene)?.stage.querySelectorAll<HTMLCanvasElement>(':scope > canvas')) ??
      [];
    for (const canvas of [...canvases].reverse())
      if (canvas.width > 0) context.drawImage(canvas, 0, 0, width, height);
    if (embed) return;
    Object.assign(context, { font: style.font, fillStyle: style.color, textBaseline: 'top' });
    context.fillText(ownText(element), parseFloat(style.paddingLeft), parseFloat(style.paddingTop));
  }
}
