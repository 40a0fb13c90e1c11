// What compiled ArkTS imports as `same-layer:arkts`. It is not public API: it changes with the compiler.
export { If } from '../../native-components/building/control-flow.js';
export { page } from '../app/pages/entry.js';
export * from '../app/globals.js';
export { member } from '../arkts/members.js';
export { attempt, decorator, survive } from '../arkts/degrade.js';
export {
  expectMembers,
  missingApi,
  notInKit,
  partOf,
  reportUnsupported,
  unknownGlobal,
  unlessLacking,
  withStandIn,
} from '../arkts/missing.js';
export { missingComponent, orPlaceholder } from '../arkts/placeholder.js';
export { importOneOf } from '../arkts/runtime-import.js';
export { monitor } from '../arkts/monitor.js';
export { dataClass, observed, trace } from '../arkts/observation.js';
export { openProjectSandbox } from '../app/project-sandbox.js';
export { registerProject } from '../app/project.js';
export { missingResource } from '../app/resources/references.js';
export { systemArt, withArt } from '../app/resources/system-art.js';
export { builder, deferBuilder, params, Struct, struct } from '../arkts/struct.js';
