import { value } from '../../attributes/attribute-table.js';
import type { Resource } from '../../base/resource.js';
import type { Attribute } from '../../tree/attribute.js';
import { CopyOptions } from '../editing/editing-options.js';

/** An attribute of which one value is what we do anyway. Any other is reported, with `lack` as the reason. */
export function onlyAs<T>(held: NoInfer<T>, lack: string): Attribute<[value: T | undefined], T> {
  return {
    ...value<T>('none', {
      attach: (node) =>
        node.report('unsupported-option', lack, 'Leave the attribute out, or do without it here.'),
    }),
    write: (declared, name, [given]) => (declared[name] = given === held ? undefined : (given ?? undefined)),
  };
}

/** For what only shows its content. */
export const copyOption = /* @__PURE__ */ onlyAs<CopyOptions>(
  CopyOptions.None,
  'copyOption supports only CopyOptions.None, as its content cannot be selected or copied here.',
);

/** Limits on the system's font scale, which `resolveFont` applies. */
export const fontScaleAttributes = {
  minFontScale: value<number | Resource>(),
  maxFontScale: value<number | Resource>(),
};
