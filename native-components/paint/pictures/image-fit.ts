import { Alignment, alignWithin } from '../../base/alignment.js';
import type { Rect, Size } from '../../../geometry/plane.js';

export enum ImageFit {
  Fill = 0,
  Contain = 1,
  Cover = 2,
  Auto = 3,
  None = 5,
  ScaleDown = 6,
  TOP_START = 7,
  TOP = 8,
  TOP_END = 9,
  START = 10,
  CENTER = 11,
  END = 12,
  BOTTOM_START = 13,
  BOTTOM = 14,
  BOTTOM_END = 15,
}

/** Where a picture of its `natural` size goes. It may reach outside `area`. */
export function fitImage(natural: Size, area: Rect, fit: ImageFit): Rect {
  if (fit === ImageFit.Fill) return area;
  const ratios = [area.width / natural.width, area.height / natural.height];
  let scale = 1;
  if (fit === ImageFit.Cover) scale = Math.max(...ratios);
  else if (fit === ImageFit.Contain || fit === ImageFit.Auto) scale = Math.min(...ratios);
  else if (fit === ImageFit.ScaleDown) scale = Math.min(1, ...ratios);
  const size = { width: natural.width * scale, height: natural.height * scale };
  // The nine placings are in the order of Alignment.
  const alignment = fit >= ImageFit.TOP_START ? fit - ImageFit.TOP_START : Alignment.Center;
  return { ...alignWithin(area, size, alignment), ...size };
}
