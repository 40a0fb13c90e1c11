// Naming the parts lets an app's bundler drop the rest of Pixi, which a dynamic import of the whole would keep.
export {
  CanvasSource,
  Container,
  extensions,
  FilterPipe,
  FilterSystem,
  Graphics,
  GraphicsContext,
  ImageSource,
  Matrix,
  Rectangle,
  Sprite,
  Texture,
  WebGLRenderer,
} from 'pixi.js';
