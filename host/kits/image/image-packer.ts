import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { PixelMap, toCanvas } from '../../../native-components/paint/pictures/pixel-map.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { asyncForm } from '../support/async-form.js';
import { checkParameter } from '../support/parameters.js';
import { ImageSource } from './image-source.js';

type Source = PixelMap | ImageSource;

interface PackingOption {
  format: string;
  /** From 0 to 100. */
  quality: number;
}

const FORMATS = ['image/jpeg', 'image/png', 'image/webp'];

async function pack(source: Source, { format, quality }: PackingOption): Promise<ArrayBuffer> {
  checkParameter(
    source instanceof PixelMap || source instanceof ImageSource,
    'source must be a PixelMap or an ImageSource',
  );
  checkParameter(FORMATS.includes(format), `format must be one of ${FORMATS.join(', ')}`);
  const canvas = toCanvas(source instanceof ImageSource ? await source.toPixelMap() : source);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, format, quality / 100));
  return blob!.arrayBuffer();
}

class ImagePacker {
  static {
    nameMissingMethods(this, 'ImagePacker');
  }

  readonly supportedFormats = [...FORMATS];
  readonly packToData = asyncForm(pack);
  readonly packing = this.packToData;
  readonly packToFile = asyncForm(async (source: Source, fd: number, option: PackingOption) => {
    // The app may close its descriptor before the picture is ready.
    const file = appSandbox().descriptors.get(fd);
    file.write(new Uint8Array(await pack(source, option)));
    await appSandbox().saved();
  });
  /** A packer holds nothing between calls. */
  readonly release = asyncForm(() => undefined);
}

export const createImagePacker = (): ImagePacker => new ImagePacker();
