import { boundsInWindow } from '../../../tree/node-transform.js';
import { BackKey } from '../../../tree/back-key.js';
import { descendantsOf } from '../../../tree/ui-node.js';
import { operate } from '../../controls/test-support/operate.js';
import { loadPopups } from '../loader.js';

await loadPopups();

/** The driver on a phone's screen, with verbs that find things by their text and wait for transitions. */
export function usePopups(build, options = {}) {
  const ui = operate(build, { width: 360, height: 720, ...options });
  const settle = () => ui.wait(500);
  const textsIn = (node) =>
    [...descendantsOf(node)].flatMap((inner) => (inner.shown && inner.semantics?.text) || []);
  const centerOf = (text: string) => {
    ui.runtime.flush();
    const found = ui
      .nodes()
      .findLast((node) => node.semantics?.text === text || node.semantics?.name === text);
    if (!found) throw new Error(`Nothing shows "${text}".`);
    const { x, y, width, height } = boundsInWindow(found);
    return { x: x + width / 2, y: y + height / 2 };
  };
  return {
    ...ui,
    settle,
    centerOf,
    context: ui.runtime.context,
    /** The texts in each node with this role, once transitions have ended. */
    texts: (role: string) => (settle(), ui.withRole(role).map(textsIn)),
    /** [x, y, width, height] of the last node with this role. */
    box(role: string) {
      settle();
      const { x, y, width, height } = boundsInWindow(ui.withRole(role).at(-1)!);
      return [x, y, width, height].map(Math.round);
    },
    tapText: (text: string) => (ui.tap(centerOf(text)), settle()),
    tapCorner: () => (ui.tap({ x: 355, y: 3 }), settle()),
    back: () => ui.runtime.service(BackKey).press(),
  };
}

/** Callbacks with these names, each of which adds its name and arguments to `log`. */
export const logging = (log: string[], names: string) =>
  Object.fromEntries(
    names
      .split(' ')
      .map((name) => [
        name,
        (...args) => log.push([name, ...args.map((arg) => JSON.stringify(arg))].join(' ')),
      ]),
  );
