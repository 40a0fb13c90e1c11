import { createResourceManager } from '../app/resources/resource-manager.js';

export { ColorMode, DeviceType, Direction, ScreenDensity } from '../app/resources/resource-configuration.js';

export const getSystemResourceManager = (): object => createResourceManager(undefined);
export const getSysResourceManager = getSystemResourceManager;
