import { namesMember } from '../../native-components/base/missing-methods.js';
import { byColorMode } from '../../native-components/base/theme.js';
import { FlexAlign } from '../../native-components/base/alignment.js';
import type { Children } from '../../native-components/building/define-component.js';
import { Column } from '../../native-components/components/basic/row-and-column.js';
import { Text } from '../../native-components/components/text/text.js';
import { HitTestMode } from '../../native-components/input/hit-test-options.js';
import { BorderStyle } from '../../native-components/paint/appearance.js';
import { commonAttributes } from '../../native-components/attributes/common-attributes.js';
import { absenceOf } from './missing-values.js';
import { reportUnsupported } from './missing.js';

type Factory = (...args: unknown[]) => object;

/** The component is reported once, so its own attributes are not. */
function withCommonAttributesOnly(chain: object): object {
  const filtered: object = new Proxy(chain, {
    get(target, key) {
      if (!namesMember(key) || key in Object.prototype) return Reflect.get(target, key) as unknown;
      return (...args: unknown[]): object => {
        if (key in commonAttributes) (Reflect.get(target, key) as Factory).apply(target, args);
        return filtered;
      };
    },
  });
  return filtered;
}

/** A dashed box with the component's name. The name lies over any children, so that they keep their room. */
function describePlaceholder(name: string, args: unknown[]): object {
  const last = args.at(-1);
  const children = typeof last === 'function' && !absenceOf(last) ? (last as Children) : undefined;
  const ink = byColorMode('#7A4B00', '#FFCF85');
  const box = Column(() => {
    children?.();
    const label = Text(name).fontSize(11).fontColor(ink).maxLines(1).padding({ left: 4, right: 4 });
    label.backgroundColor(byColorMode('#FFF1D6', '#3D2E12')).hitTestBehavior(HitTestMode.None);
    if (children) label.position({ top: 0, right: 0 });
  });
  box.justifyContent(children ? FlexAlign.Start : FlexAlign.Center);
  return withCommonAttributesOnly(box.border({ width: 1, color: ink, style: BorderStyle.Dashed }));
}

/** The factory of a built-in component that we lack. */
export function missingComponent(name: string, place: string): Factory {
  return (...args) => {
    const message = `The component ${name} is not supported by same-layer. A placeholder shows its children.`;
    reportUnsupported('unsupported-component', message, place);
    return describePlaceholder(name, args);
  };
}

/** An imported component, which may be from a module that is missing. */
export function orPlaceholder(factory: unknown, name: string): unknown {
  const missing = absenceOf(factory);
  if (!missing) return factory;
  missing.absence.report(missing.path);
  return (...args: unknown[]) => describePlaceholder(name, args);
}
