import { activeRuntime } from '../../native-components/tree/active-runtime.js';
import { routerOf } from '../app/router.js';

export const router: object = /* @__PURE__ */ routerOf(() => activeRuntime('router'));
