import type { Declared } from './attribute.js';

/** In rising order of precedence. */
export const STYLE_STATES = ['normal', 'hovered', 'selected', 'focused', 'pressed', 'disabled'] as const;
export type StyleState = (typeof STYLE_STATES)[number];
export type StylesByState = Partial<Record<StyleState, Declared>>;
