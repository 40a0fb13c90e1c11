// The system modules that only ArkTS has, by the names that their kits export. The library supplies the rest.
export { display } from './display.js';
export { emitter } from './emitter.js';
export { hilog } from './hilog.js';
export { json } from './json.js';
export { router } from './router.js';
export * as webview from '../web/index.js';
export { pointer, uniformTypeDescriptor } from './constants.js';
