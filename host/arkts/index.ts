// What compiled ArkTS imports as `same-layer:arkts`. It is not public API: it changes with the compiler.
export { If } from '../../native-components/building/control-flow.js';
export { page } from '../app/entry.js';
export * from './globals.js';
export { member } from './members.js';
export { missingApi, partOf, unknownGlobal, unlessLacking } from './missing.js';
export { monitor } from './monitor.js';
export { dataClass, observed, trace } from './observation.js';
export { registerProject } from '../app/project.js';
export { missingResource } from '../app/resources.js';
export { builder, deferBuilder, params, Struct, struct } from './struct.js';
export * from '../kits/index.js';
