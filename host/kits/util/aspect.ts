import { checkFunction } from '../support/parameters.js';

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Class = { prototype: object };

function wrap(type: Class, name: string, isStatic: boolean, wrapper: (original: Method) => Method): void {
  const holder = (isStatic ? type : type.prototype) as Record<string, Method>;
  holder[name] = wrapper(checkFunction(holder[name]!, `The method ${name}`));
}

/** Adds code round a class's methods. Each callback gets the instance first. */
export class Aspect {
  static addBefore(type: Class, name: string, isStatic: boolean, before: Method): void {
    wrap(
      type,
      name,
      isStatic,
      (original) =>
        function (...args) {
          before(this, ...args);
          return original.apply(this, args);
        },
    );
  }

  /** What `after` returns is the method's result. */
  static addAfter(type: Class, name: string, isStatic: boolean, after: Method): void {
    wrap(
      type,
      name,
      isStatic,
      (original) =>
        function (...args) {
          return after(this, original.apply(this, args), ...args);
        },
    );
  }

  static replace(type: Class, name: string, isStatic: boolean, instead: Method): void {
    wrap(
      type,
      name,
      isStatic,
      () =>
        function (...args) {
          return instead(this, ...args);
        },
    );
  }
}
