import { type AnyAttributes, attributesTo } from '../attributes/attribute-updater.js';
import { BusinessError, NOT_SUPPORTED } from '../base/business-error.js';
import type { Declared } from '../tree/attribute.js';
import type { UINode } from '../tree/ui-node.js';

type Callback = (...args: unknown[]) => unknown;

const EVENTS = 'Click Touch Appear Disappear KeyEvent Focus Blur Hover Mouse SizeChange'.split(' ');

const added = new WeakMap<UINode, { events: Record<string, Callback | undefined>; own: Declared }>();

/** From now on each build's attributes get the added callbacks too. The component's own run first. */
function eventsOf(node: UINode): NonNullable<ReturnType<typeof added.get>> {
  if (added.has(node)) return added.get(node)!;
  const entry = { events: {} as Record<string, Callback | undefined>, own: node.declared as Declared };
  const declare = node.declare.bind(node);
  node.declare = (args, own) => {
    entry.own = own;
    const merged = { ...own };
    for (const [name, callback] of Object.entries(entry.events)) {
      const first = own[name] as Callback | undefined;
      if (callback)
        merged[name] = (...given: unknown[]): unknown =>
          [first?.(...given), callback(...given)].find(Boolean);
    }
    declare(args, merged);
  };
  added.set(node, entry);
  return entry;
}

/** ArkUI's `UICommonEvent`. Any component takes these, even one that cannot be modified. */
export function commonEventOf(find: () => UINode | undefined): AnyAttributes {
  return attributesTo((method, [callback]) => {
    const event = method.replace(/^setOn/, '');
    if (!EVENTS.includes(event))
      throw new BusinessError(NOT_SUPPORTED, `UICommonEvent.${method} is not supported by same-layer.`);
    const node = find();
    if (!node) return;
    const { events, own } = eventsOf(node);
    events[event === 'Disappear' ? 'onDisAppear' : `on${event}`] = callback as Callback | undefined;
    node.declare(node.args, own);
  });
}
