export { ImageFit } from './pictures/image-fit.js';
export { ImageRepeat } from './pictures/paint-image.js';
export { ColorFilter } from './pictures/color-filter.js';
