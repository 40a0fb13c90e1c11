// The classes of the objects that a Web hands to its callbacks. ArkTS has them as globals with public constructors,
// which OpenHarmony's own suites call. An object that the app makes belongs to no page, so it has nothing to tell.

type EventClass = new () => object;

/** `actions` do nothing, and each of `answers` gives its value. */
function eventClass(name: string, actions: string, answers: Record<string, unknown> = {}): EventClass {
  const results = {
    ...Object.fromEntries(actions.match(/\w+/g)?.map((one) => [one, undefined]) ?? []),
    ...answers,
  };
  const methods = Object.keys(results);
  const type = class {
    // What a Web hands out are plain objects.
    static [Symbol.hasInstance](value: unknown): boolean {
      return methods.every((method) => typeof Reflect.get(Object(value) as object, method) === 'function');
    }
  };
  for (const [method, result] of Object.entries(results))
    Object.defineProperty(type.prototype, method, {
      value: () => structuredClone(result),
      writable: true,
      configurable: true,
    });
  return Object.defineProperty(type, 'name', { value: name });
}

export const ConsoleMessage = eventClass('ConsoleMessage', '', {
  getMessage: '',
  getSourceId: '',
  getLineNumber: 0,
  getMessageLevel: 0,
});
export const ControllerHandler = eventClass('ControllerHandler', 'setWebController');
export const DataResubmissionHandler = eventClass('DataResubmissionHandler', 'resend cancel');
export const EventResult = eventClass('EventResult', 'setGestureEventResult setMouseEventResult');
export const FileSelectorParam = eventClass('FileSelectorParam', '', {
  getTitle: '',
  getMode: 0,
  getAcceptType: [],
  getMimeTypes: [],
  isCapture: false,
});
export const FileSelectorResult = eventClass('FileSelectorResult', 'handleFileList');
export const FullScreenExitHandler = eventClass('FullScreenExitHandler', 'exitFullScreen');
export const HttpAuthHandler = eventClass('HttpAuthHandler', 'cancel', {
  confirm: false,
  isHttpAuthInfoSaved: false,
});
export const JsGeolocation = eventClass('JsGeolocation', 'invoke');
export const JsResult = eventClass('JsResult', 'handleConfirm handleCancel handlePromptConfirm');
export const PermissionRequest = eventClass('PermissionRequest', 'grant deny', {
  getOrigin: '',
  getAccessibleResource: [],
});
export const ScreenCaptureHandler = eventClass('ScreenCaptureHandler', 'grant deny', { getOrigin: '' });
export const WebContextMenuParam = eventClass('WebContextMenuParam', '', {
  x: 0,
  y: 0,
  getLinkUrl: '',
  getUnfilteredLinkUrl: '',
  getSourceUrl: '',
  existsImageContents: false,
  getMediaType: 0,
  getSelectionText: '',
  getSourceType: 0,
  getInputFieldType: 0,
  isEditable: false,
  getEditStateFlags: 0,
  getPreviewWidth: 0,
  getPreviewHeight: 0,
});
export const WebContextMenuResult = eventClass(
  'WebContextMenuResult',
  'closeContextMenu copyImage copy paste cut selectAll undo redo pasteAndMatchStyle',
);
export const WebResourceError = eventClass('WebResourceError', '', { getErrorCode: 0, getErrorInfo: '' });
export const WebResourceRequest = eventClass('WebResourceRequest', '', {
  getRequestUrl: '',
  getRequestMethod: '',
  getRequestHeader: [],
  isMainFrame: false,
  isRedirect: false,
  isRequestGesture: false,
});
