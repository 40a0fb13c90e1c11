import { foregroundColorOf } from '../../paint/foreground-color.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import { args, value } from '../../attributes/attribute-table.js';
import { Alignment, alignWithin } from '../../base/alignment.js';
import { type ResourceColor, toCssColor } from '../../base/color.js';
import { NO_SIZE, type Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { isResource, type ResourceStr, toText } from '../../base/resource.js';
import { sameValue } from '../../base/snapshot.js';
import { theme } from '../../base/theme.js';
import { defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import { cssWeight, type Font, resolveFont } from '../../text/font.js';
import { ImageSpanAlignment } from '../../text/paragraph-types.js';
import type { Values } from '../../tree/attribute.js';
import { UINode } from '../../tree/ui-node.js';
import { fontScaleAttributes } from '../text/held-attributes.js';
import type { RunStyle } from '../text/run-style.js';
import { paintSymbol, readSymbolArt, type SymbolArt, type SymbolInk } from './symbol-art.js';
import {
  AT_REST,
  HierarchicalSymbolEffect,
  isContinuous,
  poseOf,
  ScaleSymbolEffect,
  type SymbolEffect,
  type SymbolEffectStrategy,
  type SymbolPose,
} from './symbol-effects.js';

export enum SymbolRenderingStrategy {
  SINGLE = 0,
  MULTIPLE_COLOR = 1,
  MULTIPLE_OPACITY = 2,
}

const symbolSpanAttributes = {
  fontSize: value<Length>('layout', { tween: {} }),
  fontColor: value<readonly ResourceColor[]>('paint'),
  fontWeight: value<NonNullable<Font['weight']>>('paint'),
  renderingStrategy: value<SymbolRenderingStrategy>('paint'),
  effectStrategy: value<SymbolEffectStrategy>('paint'),
};

const symbolAttributes = {
  ...symbolSpanAttributes,
  ...fontScaleAttributes,
  /** A boolean plays the effect while it is true. A number plays it when it changes, and at first unless it is -1. */
  symbolEffect: args<[effect: SymbolEffect, activeOrTrigger?: boolean | number]>('paint'),
};

const EFFECT_MS = 600;
const LAYER_OPACITIES = [1, 0.5, 0.2];

class SymbolNode extends UINode<typeof symbolAttributes, [symbol?: ResourceStr]> {
  art: SymbolArt | undefined;
  pose: SymbolPose = AT_REST;
  private cue: unknown;
  private stopEffect: (() => void) | undefined;

  override get semantics(): Semantics {
    const [symbol] = this.args;
    const name = isResource(symbol) ? String(symbol.params[0]).replace(/^.*\.(ohos_)?/, '') : 'Symbol';
    return this.art ? { role: 'img', name: name.replaceAll('_', ' ') } : {};
  }

  get ink(): SymbolInk {
    const { fontColor = [], renderingStrategy: strategy, fontWeight } = this.values;
    const usual = this.color(foregroundColorOf(this) ?? theme.fontPrimary);
    const given = [fontColor].flat().map((color) => this.color(color, usual));
    const [first = usual] = given;
    const colors =
      strategy === SymbolRenderingStrategy.MULTIPLE_OPACITY
        ? LAYER_OPACITIES.map((opacity) => ({ ...first, alpha: first.alpha * opacity }))
        : [first, ...(strategy === SymbolRenderingStrategy.MULTIPLE_COLOR ? given.slice(1, 3) : [])];
    return { colors: colors.map(toCssColor), lineWidth: 0.75 + cssWeight(this, fontWeight) / 400 };
  }

  private get side(): number {
    return resolveFont(this, { size: this.values.fontSize }).size;
  }

  override paint(brush: Brush): void {
    const { art, side, pose } = this;
    if (!art || side === 0) return;
    const size = { width: side, height: side };
    const corner = alignWithin(this.contentArea, size, this.values.align ?? Alignment.Center);
    const sprite = paintSymbol(brush, { ...corner, ...size }, art, this.ink);
    const shrunk = (1 - pose.scale) / 2;
    sprite.position.set(sprite.x + sprite.width * shrunk, sprite.y + sprite.height * shrunk);
    sprite.scale.set(sprite.scale.x * pose.scale, sprite.scale.y * pose.scale);
    sprite.alpha = pose.alpha;
  }

  protected override measure(): Size {
    return this.art ? { width: this.side, height: this.side } : NO_SIZE;
  }

  protected override created(): void {
    this.updated();
  }

  protected override updated(): void {
    const source = toText(this.args[0]);
    this.art = readSymbolArt(source);
    if (source && !this.art)
      this.report('bad-value', 'its argument is not a symbol.', "Give one such as $r('sys.symbol.house').");
    this.followEffect();
  }

  private followEffect(): void {
    const { symbolEffect, effectStrategy } = this.values;
    const ofStrategy = [undefined, new ScaleSymbolEffect(), new HierarchicalSymbolEffect()][
      effectStrategy ?? 0
    ];
    const [effect, trigger = false] = symbolEffect ?? [ofStrategy, true];
    const cue = [effect?.constructor.name, trigger];
    if (sameValue(cue, this.cue)) return;
    const isHeldBack = this.cue === undefined && trigger === -1;
    this.cue = cue;
    this.stopEffect?.();
    this.pose = AT_REST;
    if (!effect || trigger === false || isHeldBack) return;
    const repeats = trigger === true && isContinuous(effect);
    this.stopEffect = this.animate((elapsed) => {
      const rounds = elapsed / EFFECT_MS;
      this.pose = poseOf(effect, repeats ? rounds % 1 : Math.min(1, rounds));
      this.invalidate('paint');
      return repeats || rounds < 1;
    });
  }
}

class SymbolSpanNode extends SymbolNode {
  private inherited: RunStyle = {};

  override inherit(style: RunStyle): void {
    this.inherited = style;
    this.refreshValues();
  }

  protected override defaults(): CommonValues &
    Values<typeof symbolAttributes> & { verticalAlign: ImageSpanAlignment } {
    const { fontSize, fontWeight, fontColor } = this.inherited;
    const colors = fontColor === undefined ? undefined : [fontColor];
    return { fontSize, fontWeight, fontColor: colors, verticalAlign: ImageSpanAlignment.CENTER };
  }
}

/** An icon as large as its `fontSize`. It takes a `sys.symbol` resource, or the markup of a line icon. */
export const SymbolGlyph = /* @__PURE__ */ defineComponent('SymbolGlyph', SymbolNode, symbolAttributes, [
  'value',
]);

/** A symbol that flows with the spans of a Text, and has its size, weight and color. */
export const SymbolSpan = /* @__PURE__ */ defineComponent(
  'SymbolSpan',
  SymbolSpanNode,
  symbolSpanAttributes,
  ['value'],
);
