import { options, reference, value } from '../../../attributes/attribute-table.js';
import type { FlexDirection } from '../../../base/alignment.js';
import type { ConstraintSizeOptions } from '../../../base/box-options.js';
import { type Length, lengthToVp } from '../../../base/length.js';
import { perEdge } from '../../../tree/box-layout.js';
import type { UINode } from '../../../tree/ui-node.js';
import type { Axes } from '../axes.js';
import { parseTracks } from '../items/grid-tracks.js';
import { itemsAttributes } from '../items/indexed-node.js';
import type { FlowSection } from './flow-places.js';
import type { SectionOptions } from './sections.js';

export const waterFlowAttributes = {
  ...itemsAttributes,
  columnsTemplate: value<string>(),
  rowsTemplate: value<string>(),
  columnsGap: value<Length>(),
  rowsGap: value<Length>(),
  layoutDirection: value<FlexDirection>(),
  itemConstraintSize: options<ConstraintSizeOptions>(['minWidth', 'maxWidth', 'minHeight', 'maxHeight']),
  onScrollIndex: reference<(first: number, last: number) => void>(),
};

export type FlowHost = UINode<typeof waterFlowAttributes> & { readonly axes: Axes };

/** The sections for `count` items in this breadth. With none given, one holds them all and follows the template. */
export function planSections(
  flow: FlowHost,
  given: readonly SectionOptions[] | undefined,
  count: number,
  breadth: number,
): FlowSection[] {
  const { axes, values } = flow;
  const total = given?.reduce((sum, { itemsCount }) => sum + itemsCount, 0) ?? count;
  if (total !== count)
    flow.report(
      'section-count-mismatch',
      `its sections hold ${total} items, and it has ${count}. A device stops laying it out.`,
      'Change the sections and the data together.',
    );
  const gapOf = (length: Length | undefined): number => Math.max(0, flow.vp(length, breadth) ?? 0);
  let next = 0;
  return (given ?? [{ itemsCount: count }]).map((section): FlowSection => {
    const {
      columnsGap = values.columnsGap,
      rowsGap = values.rowsGap,
      onGetItemMainSizeByIndex: sizeOf,
    } = section;
    const { top, right, bottom, left } = perEdge<Length>(section.margin);
    const [before, after, side, otherSide] = (
      axes.vertical ? [top, bottom, left, right] : [left, right, top, bottom]
    ).map((edge) => flow.vp(edge, breadth) ?? 0) as [number, number, number, number];
    const template = given
      ? `repeat(${Math.max(1, Math.floor(section.crossCount ?? 1) || 1)}, 1fr)`
      : String((axes.vertical ? values.columnsTemplate : values.rowsTemplate) || '1fr');
    const room = Math.max(0, breadth - side - otherSide);
    const tracks = parseTracks(template, room, gapOf(axes.vertical ? columnsGap : rowsGap), (length) =>
      lengthToVp(length, room, flow.runtime.screen),
    );
    if (!tracks)
      flow.report(
        'bad-template',
        `"${template}" is not a template.`,
        "Write one such as '1fr 1fr' or 'repeat(auto-fill, 90)'.",
      );
    const first = next;
    next = Math.min(count, next + section.itemsCount);
    return {
      first,
      count: next - first,
      lanes: (tracks ?? [{ start: 0, length: room }]).map(({ start, length }) => ({
        start: start + side,
        length,
      })),
      gap: gapOf(axes.vertical ? rowsGap : columnsGap),
      marginBefore: before,
      marginAfter: after,
      lengthOf:
        sizeOf && ((index) => Math.max(0, flow.emit('onGetItemMainSizeByIndex', sizeOf, index) ?? 0) || 0),
    };
  });
}
