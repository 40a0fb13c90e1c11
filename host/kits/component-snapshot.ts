import { ComponentSnapshot } from '../../native-components/context/component-snapshot.js';
import { activeRuntime } from '../../native-components/tree/active-runtime.js';

const snapshots = (): ComponentSnapshot => activeRuntime('componentSnapshot').service(ComponentSnapshot);

export const get: ComponentSnapshot['get'] = (...args) => snapshots().get(...args);
export const getSync: ComponentSnapshot['getSync'] = (...args) => snapshots().getSync(...args);
export const createFromBuilder: ComponentSnapshot['createFromBuilder'] = (...args) =>
  snapshots().createFromBuilder(...args);
