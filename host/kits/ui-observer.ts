import { UIObserver } from '../../native-components/context/ui-observer.js';
import { activeRuntime } from '../../native-components/tree/active-runtime.js';

export { NavDestinationState } from '../../native-components/components/navigation/navigation-info.js';
export {
  RouterPageState,
  ScrollEventType,
  TabContentState,
} from '../../native-components/tree/observations.js';

/** Some types are given the context to observe. An app has only one here, so only options and callbacks count. */
const forward =
  (method: 'on' | 'off') =>
  (type: string, ...args: unknown[]): void => {
    const isContext = (given: unknown): boolean =>
      given instanceof Object && ('getUIObserver' in given || 'abilityInfo' in given);
    const rest = args.filter((given) => !isContext(given)) as [() => void];
    activeRuntime(`uiObserver.${method}`)
      .service(UIObserver)
      [method](type, ...rest);
  };

export const on = forward('on');
export const off = forward('off');
