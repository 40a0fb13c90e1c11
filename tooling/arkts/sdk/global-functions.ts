import { words } from './words.js';

/** The globals of ArkTS whose names start in lower case, whether we have them or not. */
export const LOWER_CASE_GLOBALS: readonly string[] = words(`
  animateTo animateToImmediately canIUse cursorControl focusControl fp2px getContext getInspectorByKey
  getInspectorNodeById getInspectorNodes getInspectorTree lpx2px postCardAction px2fp px2lpx px2vp sendEventByKey
  sendKeyEvent sendMouseEvent sendTouchEvent vp2px wrapBuilder`);
