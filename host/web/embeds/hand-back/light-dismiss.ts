import { selfAndAncestors } from './ancestors.js';

const OPEN_POPOVERS = ':popover-open:is([popover=""], [popover=auto i], [popover=hint i])';

const opens = (invoker: Element, popover: Element): boolean =>
  Reflect.get(invoker, 'popoverTargetElement') === popover ||
  Reflect.get(invoker, 'commandForElement') === popover;

/** What the browser does when a press on `tag` ends, and a dispatched event does not: it closes what the tag is not in. */
export function lightDismiss(tag: Element): void {
  const round = [...selfAndAncestors(tag)].slice(1);
  const roots = new Set(round.map((element) => element.getRootNode() as ParentNode));
  const find = <T extends Element>(selector: string): T[] =>
    [...roots].flatMap((root) => [...root.querySelectorAll<T>(selector)]);
  const open = find<HTMLElement>(OPEN_POPOVERS);
  const kept = new Set(
    open.filter((popover) => round.some((element) => element === popover || opens(element, popover))),
  );
  // A submenu keeps open the menu that its button is in.
  for (const inner of kept)
    for (const outer of open)
      if ([...outer.querySelectorAll('button, input')].some((invoker) => opens(invoker, inner)))
        kept.add(outer);
  for (const popover of open.reverse())
    if (!kept.has(popover) && popover.matches(':popover-open')) popover.hidePopover();
  const dialog = find<HTMLDialogElement>('dialog[open]').at(-1);
  if (dialog?.matches('[closedby=any i]') && !round.includes(dialog)) dialog.requestClose?.();
}
