// @ohos.file.picker
import { BusinessError, NOT_SUPPORTED } from '../../../native-components/base/business-error.js';
import { asyncForm } from '../support/async-form.js';
import { chooseFiles } from './choose-files.js';
import { createUserFile } from './save-files.js';

export * from './photo-picker.js';

export enum DocumentSelectMode {
  FILE = 0,
  FOLDER = 1,
  MIXED = 2,
}

export enum DocumentPickerMode {
  DEFAULT = 0,
  DOWNLOAD = 1,
}

const MOST_FILES = 500;

export class DocumentSelectOptions {
  maxSelectNumber?: number;
  /** Each is such as `.txt`, or `Pictures|.png,.jpg`. */
  fileSuffixFilters?: string[];
  selectMode?: DocumentSelectMode;
}

export class DocumentSaveOptions {
  newFileNames?: string[];
  pickerMode?: DocumentPickerMode;
}

export class AudioSelectOptions {
  maxSelectNumber?: number;
}

export { DocumentSaveOptions as AudioSaveOptions };

const noFolders = (): BusinessError =>
  new BusinessError(NOT_SUPPORTED, 'Picking a folder is not supported by same-layer.');

const save = asyncForm((options?: DocumentSaveOptions) => {
  if (options?.pickerMode === DocumentPickerMode.DOWNLOAD) throw noFolders();
  return (options?.newFileNames?.length ? options.newFileNames : ['Untitled']).map(createUserFile);
});

export class DocumentViewPicker {
  readonly save = save;
  readonly select = asyncForm((options?: DocumentSelectOptions) => {
    if (options?.selectMode === DocumentSelectMode.FOLDER) throw noFolders();
    const suffixes = (options?.fileSuffixFilters ?? []).flatMap((filter) =>
      filter.replace(/.*\|/, '').split(','),
    );
    const accept = suffixes.includes('.*') ? '' : suffixes.join();
    return chooseFiles({ kind: 'document', accept, most: options?.maxSelectNumber || MOST_FILES });
  });
}

export class AudioViewPicker {
  readonly save = save;
  readonly select = asyncForm((options?: AudioSelectOptions) =>
    chooseFiles({ kind: 'audio', accept: 'audio/*', most: options?.maxSelectNumber || 1 }),
  );
}
