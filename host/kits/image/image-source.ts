import { fromBase64 } from '../../../native-components/base/base64.js';
import { BusinessError } from '../../../native-components/base/business-error.js';
import type { Size } from '../../../geometry/plane.js';
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import {
  type PixelMap,
  pixelMapOfCanvas,
  type Region,
} from '../../../native-components/paint/pictures/pixel-map.js';
import type { RawFileDescriptor } from '../../app/project-sandbox.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { asyncForm } from '../support/async-form.js';

interface DecodingOptions {
  desiredSize?: Size;
  desiredRegion?: Region;
  sampleSize?: number;
  /** In degrees, clockwise. */
  rotate?: number;
}

const [DECODE_FAILED, RELEASED] = [62980118, 62980110];
/** A picture with more pixels than this would take over 256 MiB. */
const MOST_PIXELS = 2 ** 26;

const SIGNATURES: Record<string, RegExp> = {
  'image/png': /^.PNG/s,
  'image/jpeg': /^\xff\xd8/,
  'image/gif': /^GIF8/,
  'image/webp': /^RIFF.{4}WEBP/s,
  'image/bmp': /^BM/,
  'image/svg+xml': /<svg[\s>]/,
};

export class ImageSource {
  static {
    nameMissingMethods(this, 'ImageSource');
  }

  readonly supportedFormats = Object.keys(SIGNATURES);
  readonly createPixelMap = asyncForm((options?: DecodingOptions) => this.toPixelMap(options));
  readonly release = asyncForm(() => void (this.content = undefined));
  readonly getImageInfo = asyncForm(async () => {
    const mimeType = this.content?.type;
    const { naturalWidth: width, naturalHeight: height } = await this.decode();
    return { size: { width, height }, density: 0, stride: 4 * width, mimeType, isHdr: false };
  });

  private content: Blob | undefined;

  constructor(bytes: Uint8Array<ArrayBuffer>) {
    const start = String.fromCharCode(...bytes.subarray(0, 1024));
    this.content = new Blob([bytes], {
      type: this.supportedFormats.find((type) => SIGNATURES[type]!.test(start)),
    });
  }

  async toPixelMap({
    desiredSize,
    desiredRegion,
    sampleSize = 1,
    rotate,
  }: DecodingOptions = {}): Promise<PixelMap> {
    const picture = await this.decode();
    const whole = { x: 0, y: 0, size: { width: picture.naturalWidth, height: picture.naturalHeight } };
    const { x, y, size } = desiredRegion?.size.width ? desiredRegion : whole;
    const side = (name: keyof Size): number =>
      Math.round(desiredSize?.[name] || Math.max(1, size[name] / (sampleSize || 1)));
    if (side('width') * side('height') > MOST_PIXELS)
      throw new BusinessError(
        DECODE_FAILED,
        `A PixelMap may have at most ${MOST_PIXELS} pixels. Give a smaller desiredSize.`,
      );
    const canvas = Object.assign(document.createElement('canvas'), {
      width: side('width'),
      height: side('height'),
    });
    canvas
      .getContext('2d')!
      .drawImage(picture, x, y, size.width, size.height, 0, 0, canvas.width, canvas.height);
    const pixelMap = pixelMapOfCanvas(canvas);
    if (rotate) pixelMap.rotateSync(rotate);
    return pixelMap;
  }

  private async decode(): Promise<HTMLImageElement> {
    if (!this.content) throw new BusinessError(RELEASED, 'The image source has been released.');
    const picture = Object.assign(new Image(), { src: URL.createObjectURL(this.content) });
    try {
      await new Promise((resolve, reject) => Object.assign(picture, { onload: resolve, onerror: reject }));
      return picture;
    } catch {
      throw new BusinessError(
        DECODE_FAILED,
        'The data is damaged, or is not a picture that the browser reads.',
      );
    } finally {
      URL.revokeObjectURL(picture.src);
    }
  }
}

type Given = string | number | ArrayBuffer | RawFileDescriptor;

function bytesOf(given: Given): Uint8Array<ArrayBuffer> | undefined {
  if (given instanceof ArrayBuffer) return new Uint8Array(given);
  if (typeof given === 'string') {
    const base64 = /^data:image\/[^,]*;base64,([\w+/=\s]*)$/.exec(given)?.[1];
    return base64 ? fromBase64(base64) : appSandbox().read(given);
  }
  const { fd, offset = 0, length = Infinity } = typeof given === 'number' ? { fd: given } : (given ?? {});
  const entry = appSandbox().descriptors.find(fd)?.entry;
  return entry?.kind === 'file' ? entry.bytes.subarray(offset, offset + length) : undefined;
}

/** Takes a path, a URI, a descriptor, a raw file's descriptor or bytes. As on a device, it is undefined if there are none. */
export function createImageSource(given: Given): ImageSource | undefined {
  const bytes = bytesOf(given);
  return bytes && new ImageSource(bytes);
}
