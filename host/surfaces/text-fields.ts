// A component's real text field lies on the surface. The caret, selection, context menu and soft keyboard
// are the browser's default actions, so those must run for a field that the press has focused.

export function isTextField(target: EventTarget | null): target is HTMLElement {
  const element = target as Partial<HTMLElement> | null;
  return (
    element?.isContentEditable === true || element?.localName === 'input' || element?.localName === 'textarea'
  );
}

export function isFocusedTextField(target: EventTarget | null): boolean {
  return (
    isTextField(target) && (target.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement === target
  );
}
