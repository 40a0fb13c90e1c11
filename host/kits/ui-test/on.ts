import { BusinessError, INVALID_PARAMETER } from '../../../native-components/base/business-error.js';
import { nameMissingMethods } from '../../../native-components/base/missing-methods.js';
import { project } from '../../app/project.js';
import { isWithin, type Widget, type WidgetState, type WidgetText } from './widget.js';

export enum MatchPattern {
  EQUALS = 0,
  CONTAINS = 1,
  STARTS_WITH = 2,
  ENDS_WITH = 3,
  REG_EXP = 4,
  REG_EXP_ICASE = 5,
}

/** Keeps those of `candidates` that fit. `all` is the whole screen, in order. */
type Condition = (candidates: readonly Widget[], all: readonly Widget[]) => readonly Widget[];

const conditionsOf = new WeakMap<On, readonly { label: string; keep: Condition }[]>();

function matcherFor(wanted: string, pattern: MatchPattern): (text: string) => boolean {
  switch (pattern) {
    case MatchPattern.EQUALS:
      return (text) => text === wanted;
    case MatchPattern.CONTAINS:
      return (text) => text.includes(wanted);
    case MatchPattern.STARTS_WITH:
      return (text) => text.startsWith(wanted);
    case MatchPattern.ENDS_WITH:
      return (text) => text.endsWith(wanted);
    case MatchPattern.REG_EXP:
    case MatchPattern.REG_EXP_ICASE: {
      const expression = new RegExp(wanted, pattern === MatchPattern.REG_EXP_ICASE ? 'i' : '');
      return (text) => expression.test(text);
    }
    default:
      throw new BusinessError(INVALID_PARAMETER, `${String(pattern)} is not a MatchPattern.`);
  }
}

export function checkOn(on: unknown): asserts on is On {
  if (!(on instanceof On))
    throw new BusinessError(
      INVALID_PARAMETER,
      'Expected conditions that start from ON, such as ON.id("buy").',
    );
}

export function select(on: On, all: readonly Widget[]): readonly Widget[] {
  return (conditionsOf.get(on) ?? []).reduce((candidates, { keep }) => keep(candidates, all), all);
}

export const describeOn = (on: On): string =>
  ['ON', ...(conditionsOf.get(on) ?? []).map(({ label }) => label)].join('.');

function and(on: On, label: string, keep: Condition): On {
  const next = new On();
  conditionsOf.set(next, [...(conditionsOf.get(on) ?? []), { label, keep }]);
  return next;
}

function withText(on: On, name: WidgetText, wanted: string, pattern = MatchPattern.EQUALS): On {
  if (typeof wanted !== 'string') throw new BusinessError(INVALID_PARAMETER, `ON.${name} takes a string.`);
  const fits = matcherFor(wanted, pattern);
  return and(on, `${name}('${wanted}')`, (candidates) => candidates.filter((widget) => fits(widget[name])));
}

function withState(on: On, name: WidgetState, wanted = true): On {
  if (typeof wanted !== 'boolean') throw new BusinessError(INVALID_PARAMETER, `ON.${name} takes a boolean.`);
  return and(on, `${name}(${wanted})`, (candidates) =>
    candidates.filter((widget) => (widget[name] ?? false) === wanted),
  );
}

function relativeTo(
  on: On,
  name: string,
  other: On,
  fits: (widget: Widget, anchor: Widget, all: readonly Widget[]) => boolean,
): On {
  checkOn(other);
  return and(on, `${name}(${describeOn(other)})`, (candidates, all) => {
    const anchors = select(other, all);
    return candidates.filter((widget) => anchors.some((anchor) => fits(widget, anchor, all)));
  });
}

/** Conditions on a component. Each call gives a new one, which has this one's conditions too. */
export class On {
  static {
    nameMissingMethods(this, 'On');
  }

  text(text: string, pattern?: MatchPattern): On {
    return withText(this, 'text', text, pattern);
  }
  id(id: string, pattern?: MatchPattern): On {
    return withText(this, 'id', id, pattern);
  }
  /** What `BY` calls `id`. */
  key(key: string): On {
    return withText(this, 'id', key);
  }
  type(type: string, pattern?: MatchPattern): On {
    return withText(this, 'type', type, pattern);
  }
  description(text: string, pattern?: MatchPattern): On {
    return withText(this, 'description', text, pattern);
  }
  hint(text: string, pattern?: MatchPattern): On {
    return withText(this, 'hint', text, pattern);
  }
  clickable(is?: boolean): On {
    return withState(this, 'clickable', is);
  }
  longClickable(is?: boolean): On {
    return withState(this, 'longClickable', is);
  }
  scrollable(is?: boolean): On {
    return withState(this, 'scrollable', is);
  }
  enabled(is?: boolean): On {
    return withState(this, 'enabled', is);
  }
  focused(is?: boolean): On {
    return withState(this, 'focused', is);
  }
  selected(is?: boolean): On {
    return withState(this, 'selected', is);
  }
  checked(is?: boolean): On {
    return withState(this, 'checked', is);
  }
  checkable(is?: boolean): On {
    return withState(this, 'checkable', is);
  }
  isBefore(other: On): On {
    return relativeTo(
      this,
      'isBefore',
      other,
      (widget, anchor, all) => all.indexOf(widget) < all.indexOf(anchor),
    );
  }
  isAfter(other: On): On {
    return relativeTo(
      this,
      'isAfter',
      other,
      (widget, anchor, all) => all.indexOf(widget) > all.indexOf(anchor),
    );
  }
  within(other: On): On {
    return relativeTo(this, 'within', other, isWithin);
  }
  inWindow(bundleName: string): On {
    return and(this, `inWindow('${bundleName}')`, (candidates) =>
      bundleName === project.app.bundleName ? candidates : [],
    );
  }
}

export const ON = new On();
