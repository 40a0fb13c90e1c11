export type { CommonAttribute } from './common-attributes.js';
export type { AttributeModifier } from './state-styles.js';
