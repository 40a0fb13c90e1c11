import type { Alignment, ItemAlign } from '../base/alignment.js';
import {
  type ConstraintSizeOptions,
  alignmentOf,
  Direction,
  type Edges,
  type LocalizedAlignment,
  type PixelRoundPolicy,
  type RenderFit,
  EDGES,
  type Margin,
  type Padding,
  type Position,
  type RotateOptions,
  SafeAreaEdge,
  SafeAreaType,
  type ScaleOptions,
  type SizeOptions,
  type TranslateOptions,
  Visibility,
} from '../base/box-options.js';
import type { LayoutPolicy } from '../base/layout-policy.js';
import type { Length } from '../base/length.js';
import { SafeArea } from '../layout/safe-area.js';
import type { UINode } from '../tree/ui-node.js';
import { args, options, shorthand, value } from './attribute-table.js';
import type { Attribute } from '../tree/attribute.js';

// The explicit type breaks a circle: a node's values are typed by this table.
const followSafeArea = (node: UINode): (() => void) => node.runtime.service(SafeArea).follow(node);

const TRANSFORM = ['x', 'y', 'z', 'centerX', 'centerY'] as const;

function reportDirection(node: UINode): void {
  if (node.values.direction !== Direction.Rtl || node.mirrorsChildren !== undefined) return;
  const cure = 'It turns Row, Column, Flex, Stack and Text round, and start and end in margins and padding.';
  node.report('unsupported-option', 'Direction.Rtl does not turn the content of this component round.', cure);
}

const align: Attribute<[alignment: Alignment | LocalizedAlignment | undefined], Alignment> = {
  effect: 'layout',
  takes: ['value'],
  write: (declared, name, [given]) =>
    (declared[name] = typeof given === 'string' ? alignmentOf(given) : (given ?? undefined)),
};

export const layoutAttributes = {
  width: value<Length | LayoutPolicy>('layout', { tween: { size: true } }),
  height: value<Length | LayoutPolicy>('layout', { tween: { size: true } }),
  size: shorthand(
    (size: SizeOptions | undefined) => ({ width: size?.width, height: size?.height }),
    ['width', 'height'],
  ),
  constraintSize: options<ConstraintSizeOptions>(['minWidth', 'maxWidth', 'minHeight', 'maxHeight']),
  aspectRatio: value<number>(),
  padding: options<Length | Padding>(EDGES, 'layout', { tween: { from: 0 } }),
  margin: options<Length | Margin>(EDGES, 'layout', { tween: { from: 0 } }),
  align,
  layoutWeight: value<number | string>(),
  flexGrow: value<number>(),
  flexShrink: value<number>(),
  flexBasis: value<Length>(),
  alignSelf: value<ItemAlign>(),
  visibility: value<Visibility>(),
  position: options<Position | Edges>(['x', 'y', ...EDGES], 'layout', { tween: {} }),
  offset: options<Position | Edges>(['x', 'y', ...EDGES], 'paint', { tween: { from: { x: 0, y: 0 } } }),
  markAnchor: options<Position>(['x', 'y'], 'paint'),
  translate: options<TranslateOptions>(['x', 'y', 'z'], 'paint', { tween: { from: { x: 0, y: 0 } } }),
  scale: options<ScaleOptions>(TRANSFORM, 'paint', { tween: { from: { x: 1, y: 1 } } }),
  rotate: options<RotateOptions>([...TRANSFORM, 'angle', 'angleX', 'angleY', 'angleZ'], 'paint', {
    tween: { from: { angle: 0, angleX: 0, angleY: 0, angleZ: 0 } },
  }),
  zIndex: value<number>(),
  direction: value<Direction>('layout', { attach: reportDirection, update: reportDirection }),
  layoutGravity: value<LocalizedAlignment>(),
  displayPriority: value<number>(),
  safeAreaPadding: options<Length | Padding>(EDGES),
  pixelRound: options<PixelRoundPolicy>(['start', 'top', 'end', 'bottom'], 'paint'),
  renderFit: value<RenderFit>(),
  expandSafeArea: args<[types?: readonly SafeAreaType[], edges?: readonly SafeAreaEdge[]]>('layout', {
    attach: followSafeArea,
  }),
};
