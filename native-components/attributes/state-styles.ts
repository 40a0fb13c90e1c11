import { AttributeUpdater, bindUpdater, writeUpdater } from './attribute-updater.js';
import type { Attribute } from '../tree/attribute.js';
import { STYLE_STATES, type StylesByState, type StyleState } from '../tree/style-state.js';

/** Each function is handed the component, to chain that state's attributes on. `clicked` means `pressed`. */
export type StateStyles<Attributes> = Partial<
  Record<StyleState | 'clicked', (attributes: Attributes) => void>
>;

export type AttributeModifier<Attributes> = {
  [State in StyleState as `apply${Capitalize<State>}Attribute`]?: (instance: Attributes) => void;
};

// Both run every state's function during the build, so that the build depends on the state that they read.
function writeStyles(
  styleFor: (given: never, state: StyleState) => ((attributes: never) => void) | undefined,
) {
  const attribute: Attribute<[given: never], never> = {
    effect: 'none',
    attach: bindUpdater,
    update: bindUpdater,
    write(declared, _name, [given], capture) {
      if ((given as unknown) instanceof AttributeUpdater) writeUpdater(given, declared, capture);
      const styles: StylesByState = { ...(declared['stylesByState'] as StylesByState | undefined) };
      for (const state of given ? STYLE_STATES : []) {
        const style = styleFor(given, state);
        if (style) styles[state] = { ...styles[state], ...capture(style) };
      }
      declared['stylesByState'] = styles;
    },
  };
  return attribute;
}

export const stateStyleAttributes = {
  stateStyles: writeStyles(
    (styles: StateStyles<never>, state) =>
      styles[state] ?? (state === 'pressed' ? styles.clicked : undefined),
  ),
  attributeModifier: writeStyles((modifier: AttributeModifier<never>, state) => {
    const method = `apply${state[0]!.toUpperCase()}${state.slice(1)}Attribute` as keyof typeof modifier;
    return modifier[method]?.bind(modifier);
  }),
};
