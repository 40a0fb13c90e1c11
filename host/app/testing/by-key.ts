// The globals with which a test reads a component, and touches it, by its `id`.
import { toCssColor } from '../../../native-components/base/color.js';
import { toText } from '../../../native-components/base/resource.js';
import { FieldNode } from '../../../native-components/components/editing/field-node.js';
import { findNode } from '../../../native-components/focus/focus-tree.js';
import { TouchType } from '../../../native-components/input/events.js';
import { SceneInput } from '../../../native-components/input/scene-input.js';
import { activeRuntime } from '../../../native-components/tree/active-runtime.js';
import { boundsInWindow } from '../../../native-components/tree/node-transform.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { isUnderTest, testHost } from './test-host.js';

/** In ms, by the action's number: 10 is a click, and 11 a long press. */
const HOLDS: Readonly<Record<number, number>> = { 10: 40, 11: 600 };

function nodeWithId(caller: string, id: string): UINode | undefined {
  const runtime = activeRuntime(caller);
  runtime.flush();
  return findNode(runtime.scenes, id);
}

export const isSpan = ({ typeName }: UINode): boolean => typeName.endsWith('Span');

/** What a device reports as the component's text. */
export function textOf(node: UINode): string {
  if (node instanceof FieldNode) return node.editor.text;
  const { text, aria } = node.semantics ?? {};
  return text ?? String(aria?.['valuenow'] ?? node.children.filter(isSpan).map(textOf).join(''));
}

function attributesOf(node: UINode): Record<string, unknown> {
  const { id, width, height, visibility = 0, opacity = 1, backgroundColor } = node.values;
  const length = (given: typeof width): string =>
    typeof given === 'number' ? `${given.toFixed(2)}vp` : toText(given as string) || '-';
  const [red, green, blue, alpha = 1] = toCssColor(node.color(backgroundColor))
    .match(/[\d.]+/g)!
    .map(Number);
  const bytes = [Math.round(alpha * 255), red!, green!, blue!].map((byte) =>
    byte.toString(16).padStart(2, '0'),
  );
  const textName = node instanceof FieldNode ? 'text' : node.typeName === 'Button' ? 'label' : 'content';
  return {
    id,
    enabled: node.enabled,
    visibility: `Visibility.${['Visible', 'Hidden', 'None'][visibility]}`,
    opacity,
    width: length(width),
    height: length(height),
    backgroundColor: `#${bytes.join('').toUpperCase()}`,
    [textName]: textOf(node),
  };
}

/** JSON text, or `''` if no component has the id. `$rect` is in px from the top left of the window. */
export function getInspectorByKey(id: string): string {
  const node = nodeWithId('getInspectorByKey', id);
  if (!node) return '';
  const { x, y, width, height } = boundsInWindow(node);
  const [left, top, right, bottom] = [x, y, x + width, y + height].map((vp) =>
    (vp * node.runtime.density).toFixed(2),
  );
  const $rect = `[${left}, ${top}],[${right},${bottom}]`;
  return JSON.stringify({ $type: node.typeName, $ID: node.uniqueId, $rect, $attrs: attributesOf(node) });
}

/** Tells at once whether the component exists, and touches its center in a later task. */
export function sendEventByKey(id: string, action: number): boolean {
  const node = nodeWithId('sendEventByKey', id);
  const hold = HOLDS[action];
  if (!node || hold === undefined) return node !== undefined;
  const { clock, hostScene } = node.runtime;
  const { x, y, width, height } = boundsInWindow(node);
  const center = { x: x + width / 2, y: y + height / 2 };
  // Only real input goes through a Web's page and callbacks.
  if (isUnderTest()) clock.after(0, () => void testHost().touch({ paths: [[center]], hold }));
  else {
    const touch = (type: TouchType) => (): unknown =>
      hostScene.service(SceneInput).touch({ ...center, type, id: 0, time: clock.now() });
    clock.after(0, touch(TouchType.Down));
    clock.after(hold, touch(TouchType.Up));
  }
  return true;
}
