export * as media from './media-kit.js';
export { type SurfaceRect, XComponent, XComponentController, XComponentType } from './xcomponent.js';
export { PlaybackSpeed, Video, type VideoOptions } from './video.js';
export { SeekMode, VideoController } from './video-controller.js';
export * as image from './image-kit.js';
