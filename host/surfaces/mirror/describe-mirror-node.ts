import { toText } from '../../../native-components/base/resource.js';
import { holdsFocus } from '../../../native-components/focus/focus-tree.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { ariaRoleOf } from './aria-role.js';

/** What a mirror node says. An attribute that is undefined is left off. */
export interface MirrorNodeDescription {
  readonly text: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

/** What a node's ancestors have decided for it. */
export interface Surroundings {
  readonly enabled: boolean;
  readonly admitsFocus: boolean;
  /** `merged`: an `accessibilityGroup` speaks for its text. `hidden`: `no-hide-descendants`. */
  readonly voice: 'own' | 'merged' | 'hidden';
}

export const AT_THE_ROOT: Surroundings = { enabled: true, admitsFocus: true, voice: 'own' };

/** The surroundings of the node's children. */
export function inside(node: UINode, outer: Surroundings): Surroundings {
  const { enabled, focusable, accessibilityLevel, accessibilityGroup } = node.values;
  const merges = accessibilityGroup && outer.voice === 'own';
  return {
    enabled: outer.enabled && enabled !== false,
    admitsFocus: outer.admitsFocus && focusable !== false && !node.focus?.leaf,
    voice: accessibilityLevel === 'no-hide-descendants' ? 'hidden' : merges ? 'merged' : outer.voice,
  };
}

function textsUnder(node: UINode): string[] {
  return node.paintOrder.flatMap((child) => {
    const { accessibilityLevel: level, accessibilityText } = child.values;
    if (level === 'no-hide-descendants' || level === 'yes' || holdsFocus(child)) return [];
    const own =
      level === 'no' ? '' : toText(accessibilityText) || child.semantics?.text || child.semantics?.name;
    return [...(own ? [own] : []), ...textsUnder(child)];
  });
}

/** Undefined for a node that has nothing to say and cannot have the focus. */
export function describeMirrorNode(node: UINode, outer: Surroundings): MirrorNodeDescription | undefined {
  const { values } = node;
  const semantics = node.semantics ?? {};
  if (semantics.native) return undefined;
  const level = values.accessibilityLevel;
  const enabled = outer.enabled && values.enabled !== false;
  const focusable = enabled && outer.admitsFocus && (holdsFocus(node) || values.tabStop === true);
  const hidden = outer.voice === 'hidden' || level === 'no' || level === 'no-hide-descendants';
  if (hidden) return focusable ? { text: '', attributes: { tabindex: '-1', role: 'group' } } : undefined;
  if (outer.voice === 'merged' && level !== 'yes' && !focusable) return undefined;

  const name = toText(values.accessibilityText) || semantics.name;
  const { accessibilityStateDescription: state, accessibilityTextHint: hint, accessibilityRole } = values;
  const description = [state, values.accessibilityDescription, hint].map(toText).filter(Boolean).join('. ');
  const text = values.accessibilityGroup
    ? [semantics.text ?? '', ...textsUnder(node)].join(' ').trim()
    : semantics.text;
  const { accessibilityChecked: checked, accessibilitySelected: selected } = values;
  // ARIA gives plain text no name or state, so those need a role to hang on.
  const needsRole =
    name || description || selected !== undefined || (!text && (focusable || level === 'yes'));
  const chosen = accessibilityRole === undefined ? semantics.role : ariaRoleOf(accessibilityRole);
  const role =
    (chosen === 'none' ? undefined : chosen) ??
    (checked === undefined ? (needsRole ? 'group' : undefined) : 'checkbox');
  if (!role && !text) return undefined;

  const attributes: Record<string, string | undefined> = {
    role,
    tabindex: focusable ? '-1' : undefined,
    'aria-label': name || undefined,
    'aria-description': description || undefined,
    'aria-disabled': role && !enabled ? 'true' : undefined,
  };
  for (const states of [semantics.aria ?? {}, { checked, selected }]) {
    for (const [key, value] of Object.entries(states))
      if (value !== undefined) attributes[`aria-${key}`] = String(value);
  }
  return { text: text ?? '', attributes };
}
