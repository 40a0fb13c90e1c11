import { nanoseconds } from '../input/pointer.js';
import { fire } from '../input/universal/dispatch.js';
import {
  DRAG_SOURCE_EVENTS,
  DROP_TARGET_EVENTS,
  PINCH_EVENTS,
  PLAIN_EVENTS,
  TOUCH_EVENTS,
  type UniversalEventName,
  type UniversalEvents,
} from '../input/universal/events.js';
import type { Attribute } from '../tree/attribute.js';
import type { UINode } from '../tree/ui-node.js';
import { repeated, value } from './attribute-table.js';

/** The handler's event follows from the name, which an attribute table's types cannot say. */
export interface UniversalMethods<Self> {
  on<Name extends UniversalEventName>(
    name: Name,
    handler: (event: UniversalEvents[Name]) => void,
    options?: { capture?: boolean },
  ): Self;
}

type Listener = [name: UniversalEventName, handler: (event: never) => void, options?: { capture?: boolean }];

const NAMES: readonly string[] = [
  ...TOUCH_EVENTS,
  ...PLAIN_EVENTS,
  'swipe',
  ...PINCH_EVENTS,
  ...DRAG_SOURCE_EVENTS,
  ...DROP_TARGET_EVENTS,
];

function reportMistakes(node: UINode): void {
  for (const [name, , options] of node.values.on ?? []) {
    if (!NAMES.includes(name)) {
      node.report('unknown-event', `'${name}' is not a universal event.`, `Use one of ${NAMES.join(', ')}.`);
    } else if (options?.capture && !name.startsWith('touch')) {
      node.report(
        'event-not-capturable',
        `'${name}' cannot be captured, so its handler hears it in the ordinary way.`,
        'Leave out `capture`: only the four touch events have that phase.',
      );
    }
  }
}

function announce(node: UINode, name: 'attached' | 'detached'): void {
  fire(node, name, { timestamp: nanoseconds(node.runtime.clock.now()), deviceId: 0 }, () => ({}));
}

// The explicit type breaks a circle: a node's values are typed by this table.
const attach = (node: UINode): (() => void) => {
  reportMistakes(node);
  node.runtime.afterLayout(() => node.scene && announce(node, 'attached'));
  return () => {
    if (!node.scene) announce(node, 'detached');
  };
};

const on: Attribute<Listener, readonly Listener[]> = repeated<Listener>('none', { attach });

export const universalAttributes = {
  on,
  /** What handlers read as `event.target.dataSet`: the JS framework's `data-*` attributes. */
  dataSet: value<Record<string, unknown>>('none'),
};
