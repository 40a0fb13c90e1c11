import { markRaw } from '@vue/reactivity';
import { PromptAction } from '../components/controls/prompt-action.js';
import { ContextMenuController, OverlayManager, showDialogOf } from '../components/popups/entry-points.js';
import type { ActionSheetOptions, AlertDialogParam } from '../components/popups/dialogs/alerts.js';
import type {
  DatePickerDialogOptions,
  TextPickerDialogOptions,
  TimePickerDialogOptions,
} from '../components/popups/dialogs/wheel-dialogs.js';
import { askPopups } from '../components/popups/loader.js';
import type { PopupContent } from '../components/popups/open-contents.js';
import type { SheetOptions } from '../components/popups/sheets/sheet-options.js';
import { Fonts } from '../text/fonts.js';
import { FocusController } from '../focus/focus-controller.js';
import type { KeyEvent } from '../focus/key-event.js';
import { KeyRouter } from '../focus/key-router.js';
import { CursorController } from '../input/cursor.js';
import { lengthToVp } from '../base/length.js';
import { activeRuntime } from '../tree/active-runtime.js';
import {
  animateIn,
  animateKeyframes,
  type KeyframeAnimateParam,
  type KeyframeState,
} from '../animation/animate-to.js';
import type { AnimateParam } from '../animation/timeline.js';
import { nameMissingMethods } from '../base/missing-methods.js';
import type { Runtime } from '../tree/runtime.js';
import { ComponentUtils } from './component-utils.js';
import { MeasureUtils } from './measure-utils.js';
import { UIInspector } from './ui-inspector.js';
import { AnimatorResult, type AnimatorSource } from '../animation/animator.js';
import { ComponentSnapshot } from './component-snapshot.js';
import { type FrameCallback, postFrameCallback } from './frame-callback.js';
import { UIObserver } from './ui-observer.js';

export enum WidthBreakpoint {
  WIDTH_XS = 0,
  WIDTH_SM = 1,
  WIDTH_MD = 2,
  WIDTH_LG = 3,
  WIDTH_XL = 4,
}

export enum HeightBreakpoint {
  HEIGHT_SM = 0,
  HEIGHT_MD = 1,
  HEIGHT_LG = 2,
}

const runtimes = new WeakMap<UIContext, Runtime>();

export function runtimeOf(context: UIContext): Runtime {
  const runtime = runtimes.get(context);
  if (!runtime)
    throw new TypeError('Expected a UIContext: take it from makeNode, getUIContext() or app.uiContext.');
  return runtime;
}

/** What a component can ask of the app that it is in. */
export class UIContext {
  static {
    nameMissingMethods(this, 'UIContext');
  }

  constructor(runtime: Runtime) {
    runtimes.set(markRaw(this), runtime);
  }

  px2vp(value: number | undefined): number {
    return (value ?? 0) / runtimeOf(this).density;
  }
  vp2px(value: number | undefined): number {
    return (value ?? 0) * runtimeOf(this).density;
  }
  px2fp(value: number): number {
    return this.px2vp(value) / runtimeOf(this).configuration.current.fontScale;
  }
  fp2px(value: number): number {
    return this.vp2px(value) * runtimeOf(this).configuration.current.fontScale;
  }
  lpx2px(value: number): number {
    return this.vp2px(lengthToVp(`${value}lpx`, 0, runtimeOf(this).screen));
  }
  px2lpx(value: number): number {
    return value / this.lpx2px(1);
  }

  animateTo(param: AnimateParam, change: () => void): void {
    animateIn(runtimeOf(this), param, change);
  }

  animateToImmediately(param: AnimateParam, change: () => void): void {
    this.animateTo(param, change);
  }

  keyframeAnimateTo(param: KeyframeAnimateParam | undefined, keyframes: readonly KeyframeState[]): void {
    animateKeyframes(runtimeOf(this), param, keyframes);
  }

  createAnimator(options: AnimatorSource): AnimatorResult {
    return new AnimatorResult(runtimeOf(this), options);
  }

  postFrameCallback(callback: FrameCallback): void {
    postFrameCallback(runtimeOf(this), callback);
  }

  postDelayedFrameCallback(callback: FrameCallback, delay: number): void {
    runtimeOf(this).clock.after(Math.max(0, delay) || 0, () => this.postFrameCallback(callback));
  }

  getUIObserver(): UIObserver {
    return runtimeOf(this).service(UIObserver);
  }

  getComponentSnapshot(): ComponentSnapshot {
    return runtimeOf(this).service(ComponentSnapshot);
  }

  /** By the window's width in vp. */
  getWindowWidthBreakpoint(): WidthBreakpoint {
    return [320, 600, 840, 1440].filter((least) => runtimeOf(this).screen.width >= least).length;
  }

  /** By the window's height over its width. */
  getWindowHeightBreakpoint(): HeightBreakpoint {
    const { width, height } = runtimeOf(this).screen;
    return [0.8, 1.2].filter((least) => height / width >= least).length;
  }

  isAvailable(): boolean {
    return !runtimeOf(this).isDisposed;
  }

  getPromptAction(): PromptAction {
    return runtimeOf(this).service(PromptAction);
  }

  showAlertDialog(options: AlertDialogParam): void {
    showDialogOf(runtimeOf(this), 'showAlert', options);
  }

  showActionSheet(options: ActionSheetOptions): void {
    showDialogOf(runtimeOf(this), 'showActionSheet', options);
  }

  showDatePickerDialog(options?: DatePickerDialogOptions): void {
    showDialogOf(runtimeOf(this), 'showDatePicker', options);
  }

  showTimePickerDialog(options?: TimePickerDialogOptions): void {
    showDialogOf(runtimeOf(this), 'showTimePicker', options);
  }

  showTextPickerDialog(options: TextPickerDialogOptions): void {
    showDialogOf(runtimeOf(this), 'showTextPicker', options);
  }

  openBindSheet(content: PopupContent, options?: SheetOptions, targetId?: number): Promise<void> {
    return askPopups(runtimeOf(this), 'ContentSheets', (sheets) => sheets.open(content, options, targetId));
  }

  updateBindSheet(content: PopupContent, options: SheetOptions, partialUpdate = false): Promise<void> {
    return askPopups(runtimeOf(this), 'ContentSheets', (sheets) =>
      sheets.update(content, options, partialUpdate),
    );
  }

  closeBindSheet(content: PopupContent): Promise<void> {
    return askPopups(runtimeOf(this), 'ContentSheets', (sheets) => sheets.close(content));
  }

  getOverlayManager(): OverlayManager {
    return runtimeOf(this).service(OverlayManager);
  }

  getContextMenuController(): ContextMenuController {
    return runtimeOf(this).service(ContextMenuController);
  }

  getFont(): Fonts {
    return runtimeOf(this).service(Fonts);
  }

  getMeasureUtils(): MeasureUtils {
    return runtimeOf(this).service(MeasureUtils);
  }

  getComponentUtils(): ComponentUtils {
    return runtimeOf(this).service(ComponentUtils);
  }

  getUIInspector(): UIInspector {
    return runtimeOf(this).service(UIInspector);
  }

  getCursorController(): Pick<CursorController, 'setCursor' | 'restoreDefault'> {
    return runtimeOf(this).service(CursorController);
  }

  getFocusController(): FocusController {
    return runtimeOf(this).service(FocusController);
  }

  /** Hands a key to the component with this id or unique id. True if that, or one under it, consumed it. */
  dispatchKeyEvent(node: string | number, event: KeyEvent): boolean {
    return runtimeOf(this).service(KeyRouter).dispatch(node, event);
  }

  /** Runs `work` with global functions such as `px2vp` acting on this app. */
  runScopedTask(work: () => void): void {
    runtimeOf(this).diagnostics.guard('runScopedTask', work);
  }
}

type Conversion = 'px2vp' | 'vp2px' | 'px2fp' | 'fp2px' | 'lpx2px' | 'px2lpx';
const convert = (name: Conversion) => (value: number | undefined) =>
  activeRuntime(name).context[name](value ?? 0);

export const px2vp = convert('px2vp');
export const vp2px = convert('vp2px');
export const px2fp = convert('px2fp');
export const fp2px = convert('fp2px');
export const lpx2px = convert('lpx2px');
export const px2lpx = convert('px2lpx');

declare module '../tree/open-interfaces.js' {
  interface AppContext extends UIContext {}
}
