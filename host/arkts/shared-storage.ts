import { activeRuntimeIfAny } from '../../native-components/tree/active-runtime.js';

/** How the language learns of the LocalStorage that an ability gave to `loadContent`. The app fills it. */
export class SharedStorage {
  find: () => object | undefined = () => undefined;
}

export const sharedByAbility = (): object | undefined => activeRuntimeIfAny()?.service(SharedStorage).find();
