import type { ComponentObserver } from '../../native-components/context/ui-inspector.js';
import { activeRuntime } from '../../native-components/tree/active-runtime.js';

export const createComponentObserver = (id: string): ComponentObserver =>
  activeRuntime('inspector.createComponentObserver').context.getUIInspector().createComponentObserver(id);
