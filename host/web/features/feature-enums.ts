export enum FileSelectorMode {
  FileOpenMode = 0,
  FileOpenMultipleMode = 1,
  FileOpenFolderMode = 2,
  FileSaveMode = 3,
}

export enum ProtectedResourceType {
  MidiSysex = 'TYPE_MIDI_SYSEX',
  VIDEO_CAPTURE = 'TYPE_VIDEO_CAPTURE',
  AUDIO_CAPTURE = 'TYPE_AUDIO_CAPTURE',
  SENSOR = 'TYPE_SENSOR',
}

export enum WebCaptureMode {
  HOME_SCREEN = 0,
}

export enum CameraCaptureState {
  NONE = 0,
  PAUSED = 1,
  ACTIVE = 2,
}

export enum MicrophoneCaptureState {
  NONE = 0,
  PAUSED = 1,
  ACTIVE = 2,
}

export enum ContextMenuSourceType {
  None = 0,
  Mouse = 1,
  LongPress = 2,
}

export enum ContextMenuMediaType {
  None = 0,
  Image = 1,
}

export enum ContextMenuInputFieldType {
  None = 0,
  PlainText = 1,
  Password = 2,
  Number = 3,
  Telephone = 4,
  Other = 5,
}

export enum ContextMenuEditStateFlags {
  NONE = 0,
  CAN_CUT = 1,
  CAN_COPY = 2,
  CAN_PASTE = 4,
  CAN_SELECT_ALL = 8,
}

export enum NavigationPolicy {
  NEW_POPUP = 0,
  NEW_WINDOW = 1,
  NEW_BACKGROUND_TAB = 2,
  NEW_FOREGROUND_TAB = 3,
}
