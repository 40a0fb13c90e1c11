import { type Diagnostic, manualEntryOf } from '../../native-components/base/diagnostics.js';
import { Signal } from '../../native-components/base/signal.js';
import { Popups } from '../../native-components/building/popups.js';
import { SurfaceViews } from '../../native-components/components/media/surface-views.js';
import { createRuntime } from '../../native-components/context/create-runtime.js';
import type { UIContext } from '../../native-components/context/ui-context.js';
import { loadFlexLayout } from '../../native-components/layout/flex-layout.js';
import { loadPixi } from '../../native-components/paint/pixi.js';
import { BackKey } from '../../native-components/tree/back-key.js';
import type { Runtime } from '../../native-components/tree/runtime.js';
import { forwardHostInput } from '../forwarding/host-input.js';
import { installDragStage } from '../surfaces/drag/drag-stage.js';
import { Presenter } from '../surfaces/presenter.js';
import { SceneView } from '../surfaces/scene-view.js';
import { AppScreen } from './app-screen.js';
import { browserClock } from './browser-clock.js';
import { type DeviceOption, resolveDevice } from './devices.js';
import { applySettings, browserLanguage, checkSettings, type SystemSettings } from './system-settings.js';
import { VirtualDevice } from './virtual-device.js';
import { ComponentSnapshot } from '../../native-components/context/component-snapshot.js';
import { drawSnapshot } from '../surfaces/snapshot.js';

export interface MountOptions extends SystemSettings {
  /** The screen to emulate. With none, the app fills the element at the browser's own density. */
  device?: DeviceOption | undefined;
}

export interface App {
  readonly uiContext: UIContext;
  /** Every distinct mistake, fault and portability note so far. */
  readonly diagnostics: readonly Diagnostic[];
  /** Hears later diagnostics until the returned function is called. */
  onDiagnostic(listener: (diagnostic: Diagnostic) => void): () => void;
  /** Changes the emulated screen. Components and pages keep their state. */
  setDevice(device: DeviceOption | undefined): void;
  /** Changes the device's color mode, language or orientation. Components and pages keep their state. */
  setSystem(settings: SystemSettings): void;
  /** Leaves the app for the home screen, or comes back to it. */
  setForeground(isForeground: boolean): void;
  /** Presses the back key. Gives whether anything took it. */
  back(): boolean;
  /** Destroys every tag and component, and empties the element. */
  dispose(): void;
}

const mounting = new Signal<[Runtime, HTMLElement]>();

/** For the inspector and the test kit: hears of each app before its first build, with the box that it fills. */
export function observeMounts(listener: (runtime: Runtime, element: HTMLElement) => void): () => void {
  return mounting.subscribe(listener);
}

function logDiagnostic({ kind, code, message, cure, tag, cause }: Diagnostic): void {
  const where = tag ? ` (tag ${tag.id ? `#${tag.id}` : tag.type})` : '';
  const text = `${code}${where}: ${message} ${cure} See same-layer/${manualEntryOf(code)}`;
  // The console reads its first argument as a format, so the message comes second.
  console[kind === 'error' ? 'error' : 'warn']('[same-layer]', text, ...(cause === undefined ? [] : [cause]));
}

/** Shows what `build` describes inside `element`. It resolves once the first frame is drawn. */
export async function mount(
  element: HTMLElement,
  build: () => unknown,
  options: MountOptions = {},
): Promise<App> {
  if (element?.nodeType !== Node.ELEMENT_NODE)
    throw new TypeError(`mount needs an element, and was given ${String(element as unknown)}.`);
  if (typeof build !== 'function')
    throw new TypeError('mount needs a build function as its second argument.');
  const device = resolveDevice(options.device);
  const settings = checkSettings(options);
  await Promise.all([loadFlexLayout(), loadPixi()]);

  const runtime = createRuntime(browserClock);
  runtime.diagnostics.subscribe(logDiagnostic);
  applySettings(runtime, { ...settings, language: settings.language ?? browserLanguage() });
  const screen = new AppScreen(runtime, element, device);
  runtime.service(SurfaceViews).open = (scene, parent) => new SceneView(scene, parent);
  const stopForwarding = forwardHostInput(new SceneView(runtime.hostScene, screen.element));
  installDragStage(runtime);
  runtime.service(ComponentSnapshot).draw = drawSnapshot;
  mounting.emit(runtime, screen.element);
  runtime.service(Popups).open(build, 'The build function');
  // The first frame puts pages in the document, so that they load while the renderer starts.
  runtime.frame();
  await runtime.service(Presenter).ready;
  runtime.frame();

  const virtualDevice = runtime.service(VirtualDevice);
  return {
    uiContext: runtime.context,
    get diagnostics() {
      return runtime.diagnostics.all;
    },
    onDiagnostic: (listener) => runtime.diagnostics.subscribe(listener),
    setDevice: (next) => virtualDevice.setModel(resolveDevice(next)),
    setSystem: (next) => applySettings(runtime, next),
    setForeground: (isForeground) => virtualDevice.switchTo(isForeground),
    back: () => virtualDevice.isForeground && runtime.service(BackKey).press(),
    dispose() {
      stopForwarding();
      runtime.dispose();
      screen.dispose();
    },
  };
}
