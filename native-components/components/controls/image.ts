import { options, reference, value } from '../../attributes/attribute-table.js';
import type { Edges } from '../../base/box-options.js';
import type { ResourceColor } from '../../base/color.js';
import type { Constraints } from '../../base/constraints.js';
import { type Insets, NO_SIZE, type Size } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import type { Brush } from '../../paint/brush.js';
import { type ColorFilter, matrixOf } from '../../paint/pictures/color-filter.js';
import { fitImage, ImageFit } from '../../paint/pictures/image-fit.js';
import type { Picture } from '../../paint/pictures/image-loader.js';
import { ImageSlot, type ImageSource } from '../../paint/pictures/image-slot.js';
import { coveredArea, type ImageLook, type ImageRepeat } from '../../paint/pictures/paint-image.js';
import type { ImageSpanAlignment } from '../../text/paragraph-types.js';
import { perEdge } from '../../tree/box-layout.js';
import { UINode } from '../../tree/ui-node.js';
import { copyOption } from '../text/held-attributes.js';
import type { TextBackgroundStyle } from '../text/run-style.js';
import { paintBrokenImage } from './broken-image.js';
import { isObscured, paintObscured } from '../../paint/obscured.js';

export enum ImageContent {
  EMPTY = 0,
}

export enum ImageInterpolation {
  None = 0,
  Low = 1,
  Medium = 2,
  High = 3,
}

export enum ImageRenderMode {
  Original = 0,
  Template = 1,
}

/** Lengths are in px. */
export interface ImageError {
  componentWidth: number;
  componentHeight: number;
  message: string;
}

/** Lengths are in px. */
export interface ImageCompleteEvent extends Omit<ImageError, 'message'> {
  width: number;
  height: number;
  /** 0: the data has come. 1: it is decoded. */
  loadingStatus: number;
  contentWidth: number;
  contentHeight: number;
  contentOffsetX: number;
  contentOffsetY: number;
}

const imageAttributes = {
  /** Another image, shown until this one has loaded and if it fails. */
  alt: value<ImageSource>(),
  objectFit: value<ImageFit>('paint'),
  objectRepeat: value<ImageRepeat>('paint'),
  interpolation: value<ImageInterpolation>('paint'),
  renderMode: value<ImageRenderMode>('paint'),
  /** For an SVG. */
  fillColor: value<ResourceColor>('paint'),
  colorFilter: value<ColorFilter | readonly number[]>('paint'),
  sourceSize: options<Size>(['width', 'height'], 'paint'),
  resizable: options<{ slice?: Edges }>(['slice'], 'paint'),
  fitOriginalSize: value<boolean>(),
  syncLoad: value<boolean>(),
  /** It only saves memory, and a picture is always drawn at the size that it shows in. */
  autoResize: value<boolean>('none'),
  /** It mirrors the picture only in a right-to-left layout, and layout here is left to right. */
  matchTextDirection: value<boolean>('none'),
  copyOption,
  onComplete: reference<(event: ImageCompleteEvent) => void>(),
  onError: reference<(error: ImageError) => void>(),
};

/** A device gives a broken image no room, but then nobody would see that it is broken. */
const BROKEN_SIZE: Size = { width: 48, height: 48 };

class ImageNode extends UINode<typeof imageAttributes, [src: ImageSource | ImageContent]> {
  private readonly main: ImageSlot = new ImageSlot(this, {
    loaded: (picture) => {
      this.noteWhatSvgIgnores();
      this.tellComplete(picture);
    },
    failed: (message) => this.tellError(message),
  });
  private readonly alt: ImageSlot = new ImageSlot(this);

  override get semantics(): Semantics {
    return { role: 'img', name: this.main.hasFailed ? 'Broken image' : 'Image' };
  }

  get picture(): Picture | undefined {
    return this.slot.picture;
  }

  /** With `syncLoad` a device never shows `alt` in the meantime. */
  private get slot(): ImageSlot {
    const { main } = this;
    return main.picture || (this.values.syncLoad && !main.hasFailed) ? main : this.alt;
  }

  override paint(brush: Brush): void {
    const { picture } = this;
    if (isObscured(this)) paintObscured(brush, this, [this.contentArea]);
    else if (picture) this.slot.paint(brush, this.lookOf(picture));
    else if (this.main.hasFailed) paintBrokenImage(brush, this);
  }

  /** With no size it fills its room. A side that is neither given nor bounded follows the picture's proportions. */
  protected override measure(room: Constraints): Size {
    const { picture } = this;
    if (!picture) return this.main.hasFailed ? BROKEN_SIZE : NO_SIZE;
    let { width, height } = room;
    if (width === undefined && height === undefined) {
      if (this.values.fitOriginalSize) return this.inVp(picture);
      [width, height] = [room.maxWidth, room.maxHeight].map((side) => (side < Infinity ? side : undefined));
    }
    const ratio = picture.width / picture.height;
    width ??= height === undefined ? this.runtime.screen.width : height * ratio;
    return { width, height: height ?? width / ratio };
  }

  protected override created(): void {
    this.updated();
  }

  protected override updated(): void {
    const [source] = this.args;
    this.main.load(source === ImageContent.EMPTY ? undefined : source, this.values.syncLoad);
    this.alt.load(this.values.alt);
    this.noteWhatSvgIgnores();
  }

  private noteWhatSvgIgnores(): void {
    if (!this.main.picture?.isSvg) return;
    for (const name of ['objectRepeat', 'renderMode'] as const) {
      if (this.values[name])
        this.report('not-for-svg', `its ${name} has no effect on an SVG.`, 'Use a PNG, or leave it out.');
    }
  }

  private inVp({ width, height }: Size): Size {
    return { width: width / this.runtime.density, height: height / this.runtime.density };
  }

  private lookOf(picture: Picture): ImageLook {
    const { objectFit = ImageFit.Cover, fillColor } = this.values;
    const { objectRepeat, interpolation, renderMode } = picture.isSvg ? {} : this.values;
    const { contentArea: area } = this;
    const [reducedTo, slice, colorMatrix] = [
      this.reducedSize(picture),
      this.slice(picture),
      this.colorMatrix(),
    ];
    return {
      area,
      place: fitImage(this.inVp(reducedTo ?? picture), area, objectFit),
      radii: this.radii,
      repeat: slice ? undefined : objectRepeat,
      pixelated: interpolation === ImageInterpolation.None,
      grey: renderMode === ImageRenderMode.Template && !colorMatrix,
      tint: this.slot.tintOf(fillColor),
      colorMatrix,
      reducedTo,
      slice,
    };
  }

  /** `sourceSize` in px, where it applies: to a file of pixels that is larger. */
  private reducedSize(picture: Picture): Size | undefined {
    const inPx = (side: keyof Size): number =>
      Math.round((this.vp(this.values.sourceSize?.[side]) ?? 0) * this.runtime.density);
    const [width, height] = [inPx('width'), inPx('height')];
    const isSmaller = width > 0 && height > 0 && width <= picture.width && height <= picture.height;
    return isSmaller && picture.url && !picture.isSvg ? { width, height } : undefined;
  }

  /** As on a device, it needs a right and a bottom edge, and edges that fit in the picture. */
  private slice(picture: Picture): ImageLook['slice'] {
    const edges = perEdge<Length>(this.values.resizable?.slice);
    const edge = (name: keyof Insets): number => Math.max(0, this.vp(edges[name]) ?? 0);
    const [top, right, bottom, left] = [edge('top'), edge('right'), edge('bottom'), edge('left')];
    const { width, height } = this.inVp(picture);
    const applies =
      right > 0 && bottom > 0 && left + right < width && top + bottom < height && !picture.isSvg;
    return applies ? { top, right, bottom, left, density: this.runtime.density } : undefined;
  }

  private colorMatrix(): readonly number[] | undefined {
    const { colorFilter } = this.values;
    const matrix = colorFilter && matrixOf(colorFilter);
    if (colorFilter && !matrix)
      this.report(
        'bad-value',
        'its colorFilter is not a 4 by 5 matrix.',
        'Give 20 numbers, or a ColorFilter of them.',
      );
    return matrix;
  }

  private get sizeInPx(): Omit<ImageError, 'message'> {
    const { density } = this.runtime;
    return { componentWidth: this.size.width * density, componentHeight: this.size.height * density };
  }

  private tellComplete(picture: Picture): void {
    const { density } = this.runtime;
    const areas = [this.contentArea, coveredArea(this.lookOf(picture))];
    for (const [loadingStatus, { x, y, width, height }] of areas.entries()) {
      this.emit('onComplete', this.values.onComplete, {
        ...this.sizeInPx,
        width: picture.width,
        height: picture.height,
        loadingStatus,
        contentWidth: width * density,
        contentHeight: height * density,
        contentOffsetX: x * density,
        contentOffsetY: y * density,
      });
    }
  }

  private tellError(message: string): void {
    if (this.values.onError) this.emit('onError', this.values.onError, { ...this.sizeInPx, message });
    else
      this.report('image-failed', message, 'Check the address, or handle the failure with onError.', 'error');
  }
}

/** Shows a picture from a URL, a resource or a PixelMap. */
export const Image = /* @__PURE__ */ defineComponent('Image', ImageNode, imageAttributes, ['value']);

const imageSpanAttributes = {
  ...imageAttributes,
  verticalAlign: value<ImageSpanAlignment>(),
  textBackgroundStyle: options<TextBackgroundStyle>(['color', 'radius']),
};

/** An image that flows with the spans of a Text. */
export const ImageSpan = /* @__PURE__ */ defineComponent('ImageSpan', ImageNode, imageSpanAttributes, [
  'value',
]);
