import type { Point, Rect, Size } from '../../geometry/plane.js';

export enum Alignment {
  TopStart = 0,
  Top = 1,
  TopEnd = 2,
  Start = 3,
  Center = 4,
  End = 5,
  BottomStart = 6,
  Bottom = 7,
  BottomEnd = 8,
}

export enum HorizontalAlign {
  Start = 1,
  Center = 2,
  End = 3,
}

export enum VerticalAlign {
  Top = 1,
  Center = 2,
  Bottom = 3,
}

export enum ItemAlign {
  Auto = 0,
  Start = 1,
  Center = 2,
  End = 3,
  Stretch = 4,
  Baseline = 5,
}

export enum FlexAlign {
  Start = 1,
  Center = 2,
  End = 3,
  SpaceBetween = 6,
  SpaceAround = 7,
  SpaceEvenly = 8,
}

export enum FlexDirection {
  Row = 0,
  Column = 1,
  RowReverse = 2,
  ColumnReverse = 3,
}

export enum FlexWrap {
  NoWrap = 0,
  Wrap = 1,
  WrapReverse = 2,
}

export enum Axis {
  Vertical = 0,
  Horizontal = 1,
}

/** Where the top left of something of this size goes. */
export function alignWithin(area: Rect, size: Size, alignment: Alignment): Point {
  return {
    x: area.x + ((area.width - size.width) * (alignment % 3)) / 2,
    y: area.y + ((area.height - size.height) * Math.floor(alignment / 3)) / 2,
  };
}
