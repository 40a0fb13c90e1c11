// What compiled ArkTS imports as `same-layer:arkts`. It is not public API: it changes with the compiler.
export { If } from '../../native-components/building/control-flow.js';
export { page } from '../app/pages/entry.js';
export * from '../app/globals.js';
export { annotation } from '../arkts/annotation.js';
export { member } from '../arkts/members.js';
export { attempt, decorator, survive } from '../arkts/degrade.js';
export {
  absentResource,
  expectMembers,
  missingApi,
  partOf,
  reportUnsupported,
  unknownGlobal,
  unlessLacking,
  withStandIn,
} from '../arkts/missing.js';
export { missingComponent, orPlaceholder } from '../arkts/placeholder.js';
export { importOneOf } from '../arkts/runtime-import.js';
export { showing } from '../../native-components/building/shown-fields.js';
export { dataClass } from '../arkts/data.js';
export { animatable } from '../arkts/statements/animatable.js';
export {
  bindLocal,
  builder,
  call,
  callWrapped,
  deferBuilder,
  params,
  spread,
  ui,
  withLateBlock,
} from '../arkts/statements/calls.js';
export { observed, track } from '../arkts/v1/observed-object.js';
export { computed, monitor, observedV2, syncMonitor, trace, typed } from '../arkts/v2/classes.js';
export { openProjectSandbox } from '../app/project-sandbox.js';
export { registerProject } from '../app/project.js';
export { missingResource } from '../app/resources/references.js';
export { systemArt, withArt } from '../app/resources/system-art.js';
export { Struct } from '../arkts/struct.js';
export { struct } from '../arkts/struct-factory.js';
export { notInKit, tooNew } from '../arkts/portability.js';
export { concurrent, sendable } from '../arkts/concurrency.js';
