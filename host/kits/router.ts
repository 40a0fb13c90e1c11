import { activeRuntime } from '../../native-components/tree/active-runtime.js';
import { routerOf } from '../app/router.js';

export default /* @__PURE__ */ routerOf(() => activeRuntime('router'));
