import { lookup } from 'mrmime';
import { findSandbox } from '../../sandbox/app-sandbox.js';
import { nameOf, pathOfUri } from '../../sandbox/paths.js';
import { checkType } from '../controller/web-errors.js';
import { FileSelectorMode } from './feature-enums.js';
import type { FileSelectorParam } from './feature-events.js';
import type { FeaturePage } from './feature-page.js';

function describe(input: HTMLInputElement): FileSelectorParam {
  const accepted = input.accept.split(',').map((type) => type.trim());
  return {
    getTitle: () => '',
    getMode: () =>
      input.webkitdirectory
        ? FileSelectorMode.FileOpenFolderMode
        : input.multiple
          ? FileSelectorMode.FileOpenMultipleMode
          : FileSelectorMode.FileOpenMode,
    getAcceptType: () => accepted.filter((type) => type.startsWith('.')),
    getMimeTypes: () => accepted.filter((type) => type.includes('/')),
    isCapture: () => input.hasAttribute('capture'),
  };
}

function giveFiles({ window, web }: FeaturePage, input: HTMLInputElement, uris: readonly string[]): void {
  checkType('fileList', uris, 'array');
  const chosen = new window.DataTransfer();
  for (const uri of input.multiple || input.webkitdirectory ? uris : uris.slice(0, 1)) {
    const bytes = findSandbox()?.read(uri);
    const name = nameOf(pathOfUri(uri));
    if (bytes) chosen.items.add(new window.File([bytes], name, { type: lookup(name) ?? '' }));
    else
      web.node.report(
        'selected-file-missing',
        `handleFileList was given ${uri.slice(0, 200)}, which is not a file in the app's sandbox.`,
        'Pass what a picker gave, or the path of a file that the app wrote.',
      );
  }
  if (chosen.files.length > 0) input.files = chosen.files;
  for (const type of chosen.files.length > 0 ? ['input', 'change'] : ['cancel'])
    input.dispatchEvent(new window.Event(type, { bubbles: true }));
}

/** Offers each file input to `onShowFileSelector`. Unless that gives true, the browser's own chooser opens. */
export function equip(page: FeaturePage): void {
  const { HTMLInputElement } = page.window;
  function isTaken(input: unknown): boolean {
    if (!(input instanceof HTMLInputElement) || input.type !== 'file' || input.disabled) return false;
    const result = { handleFileList: (uris: readonly string[]) => giveFiles(page, input, uris) };
    return page.tell('onShowFileSelector', { result, fileSelector: describe(input) }) === true;
  }
  page.on('click', (event) => isTaken(event.composedPath()[0]) && event.preventDefault());
  // The window does not hear a click on an input that is outside the document.
  for (const name of ['click', 'showPicker'] as const) {
    const builtIn = Reflect.get(HTMLInputElement.prototype, name);
    HTMLInputElement.prototype[name] = function (this: HTMLInputElement): void {
      if ((name === 'click' && this.isConnected) || !isTaken(this)) builtIn.call(this);
    };
  }
}
