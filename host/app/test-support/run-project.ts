// Runs a whole project, from its AbilityStage on, with a fake clock and no browser.
import { state } from '../../../native-components/building/state.js';
import { testApp } from '../../../native-components/test-support/test-app.js';
import { BackKey } from '../../../native-components/tree/back-key.js';
import { prepareProgram, withControls } from '../../../tooling/arkts/test-support/run-arkts.js';
import { DEVICE_PRESETS } from '../../screen/devices.js';
import { applySettings } from '../../screen/system-settings.js';
import { VirtualDevice } from '../../screen/virtual-device.js';
import { Application } from '../application.js';
import { startProject } from '../start.js';

export * from './project-files.js';

/** On the phone preset: 360 × 780 vp at density 3. `open` stands for the pages from before a reload. */
export async function runProject(files, { system = {}, open, ...options } = {}) {
  const { log, prepare, load } = await prepareProgram(files, options);
  const root = state(undefined);
  const app = withControls(testApp(() => root.value?.(), { prepare }));
  const { runtime, clock } = app;
  const device = runtime.service(VirtualDevice);
  device.setModel(DEVICE_PRESETS.phone);
  applySettings(runtime, system);

  /** Runs frames until `work` has settled, or else until `work()` is true. */
  async function until(work) {
    let isDone = false;
    const finish = () => (isDone = true);
    if (work instanceof Promise) work.then(finish, finish);
    const deadline = Date.now() + 10_000;
    while (!(work instanceof Promise ? isDone : work())) {
      if (Date.now() > deadline) throw new Error(`Still waiting. Texts: ${app.texts()}. ${app.messages()}`);
      await new Promise((resolve) => setImmediate(resolve));
      clock.advance(16);
    }
    return work;
  }
  await until(startProject(runtime, await load(), root, open));
  return {
    ...app,
    log,
    device,
    until,
    application: runtime.service(Application),
    shows: (text: string) => until(() => app.texts().includes(text)),
    back: () => runtime.service(BackKey).press(),
    /** Gives what was logged since the last call. */
    newLog: () => log.splice(0),
    async setSystem(settings) {
      applySettings(runtime, settings);
      await until(Promise.resolve());
    },
  };
}
