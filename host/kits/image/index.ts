export * from '../../../native-components/components/media/image-kit.js';
export { createImagePacker } from './image-packer.js';
export { createImageSource } from './image-source.js';

export enum AlphaType {
  UNKNOWN = 0,
  OPAQUE = 1,
  PREMUL = 2,
  UNPREMUL = 3,
}

export enum ScaleMode {
  FIT_TARGET_SIZE = 0,
  CENTER_CROP = 1,
}
