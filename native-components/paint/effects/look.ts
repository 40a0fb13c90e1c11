import { inflate, ORIGIN, transformRect, union } from '../../../geometry/plane.js';
import type { UINode } from '../../tree/ui-node.js';
import { BlendApplyType, BlendMode } from '../effect-options.js';
import type { Look } from '../group.js';
import type { Placement } from '../placement.js';
import { borrow, copy, giveBack, withSettings } from '../scratch.js';
import { backdropOf } from './backdrop.js';
import { backgroundFrost, colorFilters, foregroundFrost, spreadingSigma, toCssFilter } from './filters.js';
import { passesOf } from './passes.js';
import { Region } from './region.js';

/** Where a 2D canvas has another name than the mode's own. `keep` leaves what is there as it is. */
const OPERATIONS: Partial<Record<BlendMode, GlobalCompositeOperation | 'keep'>> = {
  [BlendMode.CLEAR]: 'destination-out',
  [BlendMode.SRC]: 'copy',
  [BlendMode.DST]: 'keep',
  [BlendMode.PLUS]: 'lighter',
  [BlendMode.MODULATE]: 'multiply',
};

/** With FAST only the pixels that the node draws on change. These would otherwise clear the rest of its box. */
const WHERE_DRAWN: typeof OPERATIONS = {
  [BlendMode.SRC]: 'source-over',
  [BlendMode.SRC_IN]: 'source-atop',
  [BlendMode.SRC_OUT]: 'xor',
  [BlendMode.DST_IN]: 'keep',
  [BlendMode.DST_ATOP]: 'destination-over',
};

interface Blend {
  readonly operation: GlobalCompositeOperation | 'keep';
  /** It applies to the whole box and to nothing outside it. */
  readonly fillsBox: boolean;
}

function blendOf({ values }: UINode): Blend | undefined {
  const [mode = BlendMode.NONE, type = BlendApplyType.FAST] = values.blendMode ?? [];
  const isFast = type !== BlendApplyType.OFFSCREEN;
  if (mode === BlendMode.NONE || !(mode in BlendMode) || (isFast && mode === BlendMode.SRC_OVER))
    return undefined;
  const hasBackground =
    values.backgroundColor ?? values.linearGradient ?? values.radialGradient ?? values.sweepGradient;
  const fillsBox = !isFast || (hasBackground !== undefined && mode in WHERE_DRAWN);
  const named = BlendMode[mode]
    .toLowerCase()
    .replace('src', 'source')
    .replace('dst', 'destination')
    .replace('_', '-');
  const operation =
    (fillsBox ? undefined : WHERE_DRAWN[mode]) ?? OPERATIONS[mode] ?? (named as GlobalCompositeOperation);
  return { operation, fillsBox };
}

/** Undefined for a node whose effects all leave it as it is. */
export function lookOf(node: UINode, placement: Placement, resolution: number): Look | undefined {
  const region = new Region(node, placement, resolution);
  const [backdrop, passes, colors, blend] = [
    backdropOf(region),
    passesOf(region),
    colorFilters(node),
    blendOf(node),
  ];
  if (!backdrop && passes.length === 0 && !colors && !blend) return undefined;
  const box = transformRect(placement.toScene, { ...ORIGIN, ...placement.size });
  const readsNeighbours = backdrop !== undefined || passes.some(({ spread }) => spread !== undefined);
  const spread = passes.reduce((sum, pass) => sum + (pass.spread ?? 0), 0) / resolution;
  const blurs = [foregroundFrost(node), { sigma: spreadingSigma(node), colors: '' }];
  const isBlended = blend !== undefined && blend.operation !== 'source-over';
  return {
    readsNeighbours,
    cssFilter: (blurs.map((frost) => toCssFilter(frost)).join('') + colors).trim(),
    cssBackdropFilter: toCssFilter(backgroundFrost(node)).trim(),
    canvasOnly: [
      ...passes.flatMap(({ canvasOnly }) => canvasOnly ?? []),
      ...(isBlended ? ['blendMode'] : []),
    ],
    boundsFor(content) {
      const covered = readsNeighbours || blend?.fillsBox ? union(content, box) : content;
      return covered && inflate(covered, spread);
    },
    draw(target, area, opacity, drawContent) {
      backdrop?.(target, opacity);
      if (blend?.operation === 'keep') return;
      const sheet = borrow(area);
      drawContent(sheet);
      for (const pass of passes) pass.apply(sheet);
      const globalCompositeOperation = blend?.operation ?? 'source-over';
      withSettings(
        target,
        { globalAlpha: opacity, globalCompositeOperation, filter: colors || 'none' },
        () => {
          if (spread > 0) region.clipToAncestors(target);
          if (blend?.fillsBox && isBlended) {
            region.clipToAncestors(target);
            target.context.clip(region.outline);
          }
          copy(target, sheet);
        },
      );
      giveBack(sheet);
    },
  };
}
