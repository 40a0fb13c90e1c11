import { BusinessError, INVALID_PARAMETER, NOT_SUPPORTED } from '../base/business-error.js';
import { NavigationEvents } from '../components/navigation/navigation-info.js';
import { ANNOUNCED, Observations } from '../tree/observations.js';
import type { Runtime } from '../tree/runtime.js';

type Callback = (...args: never[]) => void;

/** Only what has these ids is heard. */
interface ObserverOptions {
  id?: string;
  navigationId?: string;
}

interface Registration {
  readonly type: string;
  readonly id: string | undefined;
  readonly callback: Callback;
}

const TYPES: readonly string[] = [
  ...ANNOUNCED,
  'navDestinationUpdate',
  'navDestinationSwitch',
  'densityUpdate',
  'didLayout',
  'willDraw',
];

function parse(
  type: string,
  args: readonly (ObserverOptions | Callback | undefined)[],
): Partial<Registration> {
  if (!TYPES.includes(type))
    throw new BusinessError(
      NOT_SUPPORTED,
      `UIObserver cannot observe '${type}' in same-layer. It has ${TYPES.join(', ')}.`,
    );
  const options = args.find((given) => typeof given === 'object');
  return {
    id: options?.id ?? options?.navigationId,
    callback: args.find((given) => typeof given === 'function'),
  };
}

/** What `UIContext.getUIObserver()` gives: it hears what happens anywhere in the app. */
export class UIObserver {
  private registrations: Registration[] = [];

  constructor(private readonly runtime: Runtime) {
    const { context } = runtime;
    let { density } = runtime;
    runtime
      .service(Observations)
      .announced.subscribe((type, args) => this.tell(type, args, (args[0] as ObserverOptions).id));
    const { destinationUpdated, destinationSwitched } = runtime.service(NavigationEvents);
    destinationUpdated.subscribe((info) => this.tell('navDestinationUpdate', [info], info.navigationId));
    destinationSwitched.subscribe((info, id) =>
      this.tell('navDestinationSwitch', [{ ...info, context }], id),
    );
    runtime.presenting.subscribe((changed) => {
      for (const type of changed.size > 0 ? ['didLayout', 'willDraw'] : []) this.tell(type, []);
    });
    runtime.screenChanged.subscribe(() => {
      if (density === runtime.density) return;
      density = runtime.density;
      this.tell('densityUpdate', [{ context, density }]);
    });
  }

  on(type: string, ...args: [callback: Callback] | [options: ObserverOptions, callback: Callback]): void {
    const { id, callback } = parse(type, args);
    if (!callback) throw new BusinessError(INVALID_PARAMETER, `UIObserver.on('${type}') needs a callback.`);
    this.remove(type, id, callback);
    this.registrations.push({ type, id, callback });
  }

  /** With no callback, it removes all of that type and those options. */
  off(type: string, ...args: [callback?: Callback] | [options: ObserverOptions, callback?: Callback]): void {
    const { id, callback } = parse(type, args);
    this.remove(type, id, callback);
  }

  private remove(type: string, id: string | undefined, callback: Callback | undefined): void {
    this.registrations = this.registrations.filter(
      (one) => one.type !== type || one.id !== id || (callback !== undefined && one.callback !== callback),
    );
  }

  private tell(type: string, args: readonly unknown[], id?: string): void {
    for (const one of this.registrations.filter((each) => each.type === type && (each.id ?? id) === id))
      this.runtime.diagnostics.guard(`UIObserver.on('${type}')`, () => one.callback(...(args as never[])));
  }
}
