import { IDENTITY, transformPoint } from '../../../geometry/plane.js';
import { describeError } from '../../../native-components/base/diagnostics.js';
import { Ruler } from '../../../web-content/tags/measure.js';
import {
  ContextMenuEditStateFlags as Flags,
  ContextMenuInputFieldType as FieldType,
  ContextMenuMediaType,
  ContextMenuSourceType,
} from './feature-enums.js';
import type { WebContextMenuParam, WebContextMenuResult } from './feature-events.js';
import type { FeaturePage } from './feature-page.js';

const FIELD_TYPES: Record<string, FieldType> = {
  text: FieldType.PlainText,
  search: FieldType.PlainText,
  email: FieldType.PlainText,
  url: FieldType.PlainText,
  textarea: FieldType.PlainText,
  password: FieldType.Password,
  number: FieldType.Number,
  tel: FieldType.Telephone,
};

function describe(page: FeaturePage, event: MouseEvent, target: Element): WebContextMenuParam {
  const { shown } = page.web.navigator;
  const scale = shown?.scale ?? 1;
  const toMain =
    new Ruler().framesRound(page.document, shown?.page?.window.document ?? page.document)[0]?.matrix ??
    IDENTITY;
  const { x, y } = transformPoint(toMain, { x: event.clientX, y: event.clientY });
  const link = page.toApp(target.closest<HTMLAnchorElement>('a[href]')?.href ?? '');
  const {
    currentSrc = '',
    type = '',
    naturalWidth = 0,
  } = target as Partial<HTMLImageElement & HTMLInputElement>;
  const isEditable = target.matches(':read-write');
  const selection = String(page.document.getSelection() ?? '');
  const box = target.getBoundingClientRect();
  return {
    x: () => Math.round(x * scale),
    y: () => Math.round(y * scale),
    getLinkUrl: () => (link.startsWith('javascript:') ? '' : link),
    getUnfilteredLinkUrl: () => link,
    getSourceUrl: () => currentSrc && page.toApp(currentSrc),
    existsImageContents: () => naturalWidth > 0,
    getMediaType: () => (target.localName === 'img' ? ContextMenuMediaType.Image : ContextMenuMediaType.None),
    getSelectionText: () => selection,
    getSourceType: () =>
      (event as PointerEvent).pointerType === 'touch'
        ? ContextMenuSourceType.LongPress
        : ContextMenuSourceType.Mouse,
    getInputFieldType: () =>
      target.matches('input, textarea') ? (FIELD_TYPES[type] ?? FieldType.Other) : FieldType.None,
    isEditable: () => isEditable,
    getEditStateFlags: () =>
      Flags.CAN_SELECT_ALL |
      (selection ? Flags.CAN_COPY : 0) |
      (isEditable ? Flags.CAN_PASTE | (selection ? Flags.CAN_CUT : 0) : 0),
    getPreviewWidth: () => Math.round(box.width * scale),
    getPreviewHeight: () => Math.round(box.height * scale),
  };
}

async function copyImage(image: Element): Promise<void> {
  const { naturalWidth, naturalHeight } = image as HTMLImageElement;
  const canvas = new OffscreenCanvas(naturalWidth, naturalHeight);
  canvas.getContext('2d')!.drawImage(image as HTMLImageElement, 0, 0);
  await navigator.clipboard.write([new ClipboardItem({ 'image/png': canvas.convertToBlob() })]);
}

function actionsOn({ document, web }: FeaturePage, target: Element, close: () => void): WebContextMenuResult {
  const action = (act: () => unknown) => (): void => {
    close();
    new Promise((resolve) => resolve(act())).catch((error: unknown) =>
      web.node.report(
        'clipboard-refused',
        `a context menu could not use the clipboard: ${describeError(error)}`,
        'Allow the clipboard for this site in the browser.',
        'error',
      ),
    );
  };
  const command = (name: string): (() => void) => action(() => document.execCommand(name));
  const paste = action(async () =>
    document.execCommand('insertText', false, await navigator.clipboard.readText()),
  );
  return {
    closeContextMenu: close,
    copyImage: action(() => target.localName === 'img' && copyImage(target)),
    copy: command('copy'),
    cut: command('cut'),
    selectAll: command('selectAll'),
    undo: command('undo'),
    redo: command('redo'),
    paste,
    pasteAndMatchStyle: paste,
  };
}

/** Offers the app each context menu that the page has left alone. True keeps the browser's own menu away. */
export function equip(page: FeaturePage): void {
  let isOpen = false;
  const close = (): void => {
    if (!isOpen) return;
    isOpen = false;
    page.web.tell('onContextMenuHide', undefined);
  };
  const offer = (event: MouseEvent): void => {
    const [target] = event.composedPath();
    if (event.defaultPrevented || !(target instanceof page.window.Element)) return;
    const menu = { param: describe(page, event, target), result: actionsOn(page, target, close) };
    isOpen = true;
    const isTaken = page.tell('onContextMenuShow', menu) === true;
    isOpen &&= isTaken;
    if (isTaken || page.settings.enableDefaultContextMenu === false) event.preventDefault();
  };
  page.on('contextmenu', offer, false);
  page.on('pointerdown', close);
  page.onClose(close);
}
