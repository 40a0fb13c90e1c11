import * as sameLayer from '../../host/index.js';
import * as shapes from '../../native-components/paint/shapes/shape-values.js';

// Scripts that tests run in the page use the library's names as globals, through `sl`.
Object.assign(window, { sl: { ...sameLayer, shapes, loadPixi: () => import('./stage-pixi.js') }, log: [] });
