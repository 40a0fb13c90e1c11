import * as sameLayer from '../../host/index.js';
import * as drawing from '../../host/kits/graphics-drawing.js';
import * as shapes from '../../native-components/paint/shapes/shape-values.js';

// Scripts that tests run in the page use the library's names as globals, through `sl`.
Object.assign(window, {
  sl: { ...sameLayer, drawing, shapes, loadPixi: () => import('./stage-pixi.js') },
  log: [],
});
