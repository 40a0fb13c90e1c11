import type { ComponentInfo } from '../../native-components/context/component-utils.js';
import { activeRuntime } from '../../native-components/tree/active-runtime.js';

export const getRectangleById = (id: string): ComponentInfo =>
  activeRuntime('componentUtils.getRectangleById').context.getComponentUtils().getRectangleById(id);
