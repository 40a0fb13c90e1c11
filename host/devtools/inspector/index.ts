import { describeError } from '../../../native-components/base/diagnostics.js';
import { type DeviceOption, resolveDevice } from '../../screen/devices.js';
import { type App, type MountOptions, observeMounts } from '../../screen/mount.js';
import type { SystemSettings } from '../../screen/system-settings.js';
import { VirtualDevice } from '../../screen/virtual-device.js';
import { DeviceFrame } from './device-frame.js';
import { DeviceKeys } from './device-keys.js';
import { h, oncePerFrame, setText } from './dom.js';
import { manualLink } from './links.js';
import { diagnosticsPanel } from './panels/diagnostics-panel.js';
import { layersPanel } from './panels/layers-panel.js';
import { networkPanel } from './panels/network-panel.js';
import { storagePanel } from './panels/storage-panel.js';
import { tagsPanel } from './panels/tags-panel.js';
import { Timeline } from './panels/timeline.js';
import { Session } from './session.js';
import baseStyles from './styles/base.css?inline';
import layoutStyles from './styles/layout.css?inline';
import networkStyles from './styles/network.css?inline';
import panelStyles from './styles/panels.css?inline';
import { type Panel, Tabs } from './tabs.js';
import { toolbar } from './toolbar.js';

export interface InspectorOptions {
  readonly title: string;
  readonly summary?: string;
  /** With none, the app fills the room there is, and nothing is emulated. */
  readonly device?: DeviceOption | undefined;
  /** How the device is set at the start. */
  readonly settings?: SystemSettings | undefined;
  /** Gives more languages to offer, once the app has started. */
  readonly languages?: () => readonly string[];
  /** Mounts the app. It runs again on each restart. */
  start(element: HTMLElement, options: MountOptions): Promise<App>;
  /** Goes down the left side. */
  readonly navigation?: HTMLElement;
  readonly morePanels?: readonly Panel[];
  /** The title of the panel to open with. */
  readonly firstPanel?: string | undefined;
}

export interface Inspector {
  /** Disposes the app and starts it again. Calls made meanwhile fold into one more restart. */
  restart(): Promise<void>;
}

/** Fills `root` with the host page: the app in a device frame, and the panels that watch it. */
export async function showInspector(root: HTMLElement, options: InspectorOptions): Promise<Inspector> {
  const session = new Session();
  const frame = new DeviceFrame(session);
  const panels = [
    tagsPanel(session, frame),
    layersPanel(session, frame),
    networkPanel(session),
    storagePanel(session),
    diagnosticsPanel(session),
  ];
  const tabs = new Tabs([...panels, ...(options.morePanels ?? [])], options.firstPanel);
  const problem = h('p', { class: 'problem', role: 'alert' });
  let device = resolveDevice(options.device);
  let settings = options.settings ?? {};
  let app: App | undefined;
  let running = Promise.resolve();
  let isRestartWaiting = false;

  function restart(): Promise<void> {
    if (isRestartWaiting) return running;
    isRestartWaiting = true;
    return (running = running.then(async () => {
      isRestartWaiting = false;
      app?.dispose();
      setText(problem, '');
      try {
        app = await options.start(frame.screen, { device, ...settings });
        // The controls may have been used meanwhile.
        app.setDevice(device);
        app.setSystem(settings);
        keys.offerLanguages(options.languages?.() ?? []);
      } catch (error) {
        app = undefined;
        setText(problem, `The app did not start: ${describeError(error)}`);
      }
    }));
  }

  function setSystem(changes: SystemSettings): void {
    settings = { ...settings, ...changes };
    app?.setSystem(changes);
  }

  const keys = new DeviceKeys(settings, () => app, setSystem);
  frame.element.append(keys.element);
  const tools = toolbar(device, settings.orientation, {
    setDevice(chosen, orientation) {
      frame.setDevice((device = chosen));
      app?.setDevice(chosen);
      setSystem({ orientation });
    },
    setMouseAsFinger: (on) => frame.setMouseAsFinger(on),
    restart: () => void restart(),
  });
  const heading = h(
    'div',
    { class: 'heading' },
    h('h1', {}, options.title),
    options.summary && h('p', {}, options.summary),
  );
  const header = h(
    'header',
    {},
    h('span', { class: 'brand' }, h('i'), 'same-layer'),
    heading,
    tools,
    manualLink(),
  );
  const side = h('div', { class: 'side' }, problem, tabs.element, new Timeline(session.log).element);
  root.append(
    h('style', {}, baseStyles, layoutStyles, panelStyles, networkStyles),
    h('div', { class: 'inspector' }, header, options.navigation, h('main', {}, frame.element, side)),
  );
  frame.setDevice(device);
  observeMounts((runtime, element) => {
    if (!frame.screen.contains(element)) return;
    session.follow(runtime);
    // The app has a say in how its screen is turned.
    const running = runtime.service(VirtualDevice);
    const follow = (): void => {
      frame.setDevice(running.screen);
      keys.showForeground(running.isForeground);
    };
    running.changed.subscribe(follow);
    follow();
  });
  session.changed.subscribe(
    oncePerFrame(() => {
      tabs.refresh();
      frame.refreshMark();
    }),
  );
  await restart();
  return { restart };
}
