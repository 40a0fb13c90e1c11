import { describeError } from '../../../native-components/base/diagnostics.js';
import { type DeviceOption, resolveDevice } from '../../screen/devices.js';
import { type App, type MountOptions, observeMounts } from '../../screen/mount.js';
import { DeviceFrame } from './device-frame.js';
import { h, oncePerFrame, setText } from './dom.js';
import { diagnosticsPanel } from './panels/diagnostics-panel.js';
import { layersPanel } from './panels/layers-panel.js';
import { networkPanel } from './panels/network-panel.js';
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
    diagnosticsPanel(session),
  ];
  const tabs = new Tabs([...panels, ...(options.morePanels ?? [])], options.firstPanel);
  const problem = h('p', { class: 'problem', role: 'alert' });
  let device = resolveDevice(options.device);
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
        app = await options.start(frame.screen, { device });
        app.setDevice(device);
      } catch (error) {
        app = undefined;
        setText(problem, `The app did not start: ${describeError(error)}`);
      }
    }));
  }

  const tools = toolbar(device, {
    setDevice(chosen) {
      frame.setDevice((device = chosen));
      app?.setDevice(chosen);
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
  const header = h('header', {}, h('span', { class: 'brand' }, h('i'), 'same-layer'), heading, tools);
  const side = h('div', { class: 'side' }, problem, tabs.element, new Timeline(session.log).element);
  root.append(
    h('style', {}, baseStyles, layoutStyles, panelStyles, networkStyles),
    h('div', { class: 'inspector' }, header, options.navigation, h('main', {}, frame.element, side)),
  );
  frame.setDevice(device);
  observeMounts((runtime, element) => frame.screen.contains(element) && session.follow(runtime));
  session.changed.subscribe(
    oncePerFrame(() => {
      tabs.refresh();
      frame.refreshMark();
    }),
  );
  await restart();
  return { restart };
}
