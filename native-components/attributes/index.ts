export type { CommonAttribute } from './common-attributes.js';
export type { AttributeModifier } from './state-styles.js';
export { AttributeUpdater } from './attribute-updater.js';
export { DrawModifier } from './draw-modifier.js';
export type { GestureModifier, UIGestureEvent } from './input-attributes.js';
