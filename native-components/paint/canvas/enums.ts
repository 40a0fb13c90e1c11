// The enums of @ohos.graphics.drawing that its classes here take.

export enum BlendMode {
  CLEAR,
  SRC,
  DST,
  SRC_OVER,
  DST_OVER,
  SRC_IN,
  DST_IN,
  SRC_OUT,
  DST_OUT,
  SRC_ATOP,
  DST_ATOP,
  XOR,
  PLUS,
  MODULATE,
  SCREEN,
  OVERLAY,
  DARKEN,
  LIGHTEN,
  COLOR_DODGE,
  COLOR_BURN,
  HARD_LIGHT,
  SOFT_LIGHT,
  DIFFERENCE,
  EXCLUSION,
  MULTIPLY,
  HUE,
  SATURATION,
  COLOR,
  LUMINOSITY,
}
export enum BlurType {
  NORMAL,
  SOLID,
  OUTER,
  INNER,
}

export enum CapStyle {
  FLAT_CAP,
  SQUARE_CAP,
  ROUND_CAP,
}

export enum ClipOp {
  DIFFERENCE,
  INTERSECT,
}

export enum CornerPos {
  TOP_LEFT_POS,
  TOP_RIGHT_POS,
  BOTTOM_RIGHT_POS,
  BOTTOM_LEFT_POS,
}

export enum FilterMode {
  FILTER_MODE_NEAREST,
  FILTER_MODE_LINEAR,
}

export enum JoinStyle {
  MITER_JOIN,
  ROUND_JOIN,
  BEVEL_JOIN,
}

export enum PathDirection {
  CLOCKWISE,
  COUNTER_CLOCKWISE,
}

export enum PathFillType {
  WINDING,
  EVEN_ODD,
  INVERSE_WINDING,
  INVERSE_EVEN_ODD,
}

export enum PointMode {
  POINTS,
  LINES,
  POLYGON,
}

export enum TextEncoding {
  TEXT_ENCODING_UTF8,
  TEXT_ENCODING_UTF16,
  TEXT_ENCODING_UTF32,
  TEXT_ENCODING_GLYPH_ID,
}

export enum TileMode {
  CLAMP,
  REPEAT,
  MIRROR,
  DECAL,
}
