/**
 * A read-only view of a node that has no side effects. In Blink, reading any property of an `<embed>` or
 * `<object>`, even `nodeType`, lays the page out and builds the plug-in placeholder of every tag that is waiting
 * for one. Going through the prototype does not. It must be the node's own: a node that one of the host's getters
 * is the first to return gets the host's prototypes, and then fails `instanceof` in its page.
 */
export function quiet(element: Node): HTMLElement {
  return new Proxy(Object.getPrototypeOf(element) as HTMLElement, {
    get(prototype, name): unknown {
      const member: unknown = Reflect.get(prototype, name, element);
      return typeof member === 'function' ? member.bind(element) : member;
    },
  });
}

export function isElement(node: Node): node is Element {
  return quiet(node).nodeType === Node.ELEMENT_NODE;
}

/** The parent in the tree that is laid out: through slots and out of shadow roots. */
export function layoutParent(element: Element): Element | null {
  const { assignedSlot, parentElement, parentNode } = quiet(element);
  return assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host ?? null;
}

/** Whether the element has a layout box. It flushes style, but not layout. */
export function hasBox(element: Element): boolean {
  return quiet(element).checkVisibility();
}

/** Whether it has a box that the browser is laying out, and not skipping for `content-visibility: auto`. */
export function isLaidOut(element: Element): boolean {
  const isShown = (): boolean => quiet(element).checkVisibility({ contentVisibilityAuto: true });
  // Blink looks for skipped ancestors before it flushes style, so only a second call sees new ones. `hasBox`
  // would flush too, but it also works out the style of skipped content, at a high price for each element.
  return isShown() && isShown();
}
