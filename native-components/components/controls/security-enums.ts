export enum SaveIconStyle {
  FULL_FILLED = 0,
  LINES = 1,
  PICTURE = 2,
}

export enum SaveDescription {
  DOWNLOAD = 0,
  DOWNLOAD_FILE = 1,
  SAVE = 2,
  SAVE_IMAGE = 3,
  SAVE_FILE = 4,
  DOWNLOAD_AND_SHARE = 5,
  RECEIVE = 6,
  CONTINUE_TO_RECEIVE = 7,
  SAVE_TO_GALLERY = 8,
  EXPORT_TO_GALLERY = 9,
  QUICK_SAVE_TO_GALLERY = 10,
  RESAVE_TO_GALLERY = 11,
  SAVE_ALL = 12,
}

export enum SaveButtonOnClickResult {
  SUCCESS = 0,
  TEMPORARY_AUTHORIZATION_FAILED = 1,
}

export enum PasteIconStyle {
  LINES = 0,
}

export enum PasteDescription {
  PASTE = 0,
}

export enum PasteButtonOnClickResult {
  SUCCESS = 0,
  TEMPORARY_AUTHORIZATION_FAILED = 1,
}

export enum SecurityComponentLayoutDirection {
  HORIZONTAL = 0,
  VERTICAL = 1,
}
