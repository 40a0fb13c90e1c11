export { ForEach, If } from './control-flow.js';
export { component, type ComponentSetup, CustomComponent } from './custom-component.js';
export type { CustomBuilder } from './define-component.js';
export { type State, state } from './state.js';
