import type { Values } from '../tree/attribute.js';
import { animationAttribute } from './animation-attribute.js';
import { appearanceAttributes } from './appearance-attributes.js';
import { type Methods, repeated, shorthand, value } from './attribute-table.js';
import { drawModifier } from './draw-modifier.js';
import type { AttributeUpdater } from './attribute-updater.js';
import { focusAttributes } from './focus-attributes.js';
import { inputAttributes } from './input-attributes.js';
import { layoutAttributes } from './layout-attributes.js';
import { lifecycleAttributes } from './lifecycle-attributes.js';
import { popupAttributes } from './popup-attributes.js';
import { relativeAttributes } from './relative-attributes.js';
import { type AttributeModifier, stateStyleAttributes, type StateStyles } from './state-styles.js';
import type { UniversalMethods } from './universal-attributes.js';
import { effectAttributes } from './effect-attributes.js';
import { motionAttributes } from './motion-attributes.js';
import { layerAttributes } from './layer-attributes.js';

const plainAttributes = {
  id: value<string>('none'),
  key: shorthand((id: string) => ({ id })),
  enabled: value<boolean>('paint'),
  /** For `FrameNode.getCustomProperty`. The last call with a name wins. */
  customProperty: repeated<[name: string, value: unknown]>(),
  animation: animationAttribute,
  drawModifier,
  /** Which pool a reusable ArkTS struct goes to. As on a device, other components ignore these two. */
  reuseId: value<string>('none'),
  reuse: shorthand((options?: { reuseId?: () => string }) => ({ reuseId: options?.reuseId?.() })),
  /** What `$$` compiles to: `write` is called when the user changes the option or attribute of this name. */
  twoWay: repeated<[name: string, write: (value: never) => void]>(),
  ...layoutAttributes,
  ...relativeAttributes,
  ...appearanceAttributes,
  ...effectAttributes,
  ...motionAttributes,
  ...layerAttributes,
  ...popupAttributes,
  ...lifecycleAttributes,
  ...inputAttributes,
  ...focusAttributes,
};

/** The attributes that every component has. */
export const commonAttributes = { ...plainAttributes, ...stateStyleAttributes };

type PlainTable = typeof plainAttributes;

declare module '../tree/open-interfaces.js' {
  interface CommonValues extends Values<PlainTable> {}
}

interface GenericMethods<Table> extends UniversalMethods<Attributes<Table>> {
  stateStyles(styles: StateStyles<Attributes<Table>>): Attributes<Table>;
  attributeModifier(
    modifier: AttributeModifier<Attributes<Table>> | Pick<AttributeUpdater<unknown>, 'attribute'> | undefined,
  ): Attributes<Table>;
}

/** What a component's factory returns: its own attributes and the common ones, as chained methods. */
export type Attributes<Table = object> = {
  [Name in keyof Table | Exclude<keyof PlainTable, 'on'>]: Name extends keyof Table
    ? Methods<Table, Attributes<Table>>[Name]
    : Methods<PlainTable, Attributes<Table>>[Name & keyof PlainTable];
} & GenericMethods<Table>;

export type CommonAttribute = Attributes;
