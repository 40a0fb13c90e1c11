import { runningApp } from '../app/application.js';
import { routerOf } from '../app/pages/router.js';

export default /* @__PURE__ */ routerOf(() => runningApp('router').topAbility.window);
