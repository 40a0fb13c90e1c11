type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | boolean | undefined | ((event: never) => unknown)>;

/** Makes an element. A string child is always text, never markup; a function under `onclick` and its kin listens. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function')
      element.addEventListener(name.slice('on'.length), value as EventListener);
    else if (value !== undefined && value !== false)
      element.setAttribute(name, value === true ? '' : String(value));
  }
  element.append(...children.filter((child) => child !== false && child !== undefined));
  return element;
}

/** Leaves equal text alone, so that a selection in it survives. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Makes `wanted` the children of `parent` without moving the one that holds focus. */
export function setChildren(parent: Element, wanted: readonly Element[]): void {
  const children = [...parent.children];
  if (children.length === wanted.length && wanted.every((child, index) => child === children[index])) return;
  const anchor = wanted.find(
    (child) => child.parentNode === parent && child.contains(document.activeElement),
  );
  if (!anchor) return parent.replaceChildren(...wanted);
  for (const child of children) if (child !== anchor) child.remove();
  anchor.before(...wanted.slice(0, wanted.indexOf(anchor)));
  anchor.after(...wanted.slice(wanted.indexOf(anchor) + 1));
}

/** Gives a function that asks for `work` on the next frame, however often it is called before then. */
export function oncePerFrame(work: () => void): () => void {
  let isAsked = false;
  return () => {
    if (isAsked) return;
    isAsked = true;
    requestAnimationFrame(() => {
      isAsked = false;
      work();
    });
  };
}

export function select(
  label: string,
  options: Record<string, string>,
  changed: (value: string) => void,
): HTMLSelectElement {
  const choices = Object.entries(options).map(([value, text]) => h('option', { value }, text));
  const element: HTMLSelectElement = h(
    'select',
    { 'aria-label': label, onchange: () => changed(element.value) },
    ...choices,
  );
  return element;
}

export function button(text: string, onclick: () => unknown, attributes: Attributes = {}): HTMLButtonElement {
  return h('button', { type: 'button', onclick, ...attributes }, text);
}

/** A button that stays down. */
export function toggle(
  text: string,
  changed: (on: boolean) => void,
  attributes: Attributes = {},
): HTMLButtonElement {
  const flip = (): void => {
    element.ariaPressed = String(element.ariaPressed !== 'true');
    changed(element.ariaPressed === 'true');
  };
  const element = button(text, flip, { 'aria-pressed': 'false', ...attributes });
  return element;
}

export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;

/** How a tag is named in every panel. */
export const tagLabel = ({ id, type }: { id: string; type: string }): string => (id ? `#${id}` : type);
