import { expect, test } from 'vitest';
import { logging, pageFile, projectFiles, runProject, subclass } from '../test-support/run-project.js';

const KIT = `import { StartupConfigEntry, StartupTask, startupManager } from '@kit.AbilityKit';`;

/** Each task logs its name and gives it back, unless it has an `init` of its own. */
function withTasks(tasks, { config = '', click = '', timeoutMs = 'Infinity' } = {}) {
  const files = tasks.map(({ name, init = `log.push('${name}'); return '${name}!';` }) => [
    `ets/${name}.ets`,
    `${KIT} @Sendable export default class T extends StartupTask {
      async init(context) { ${init} }
      onDependencyCompleted(dependency, result) { log.push('${name} got ' + result); }
    }`,
  ]);
  const startupTasks = tasks.map((task) => ({ ...task, srcEntry: `./ets/${task.name}.ets` }));
  return projectFiles(
    {
      ...Object.fromEntries(files),
      'resources/base/profile/startup.json': JSON.stringify({
        startupTasks,
        configEntry: './ets/Config.ets',
      }),
      'ets/Config.ets': `${KIT} export default class C extends StartupConfigEntry {
        onConfig() {
          return { timeoutMs: ${timeoutMs}, startupListener: { onCompleted: (error) => log.push('completed ' + error?.code) } };
        }
        ${config}
      }`,
      'ets/Stage.ets': subclass('AbilityStage', logging('stage', 'onCreate')),
      'ets/pages/Index.ets': KIT + pageFile('', `Text('index').id('go').onClick(async () => { ${click} })`),
    },
    { module: { appStartup: '$profile:startup' } },
  );
}

test('automatic tasks run after their dependencies and before the stage, and the others on request', async () => {
  const app = await runProject(
    withTasks(
      [
        { name: 'Maps', dependencies: ['Store'] },
        { name: 'Store', excludeFromAutoStart: true },
        { name: 'Share', excludeFromAutoStart: true, dependencies: ['Store'] },
      ],
      {
        click: `log.push(startupManager.isStartupTaskInitialized('Share'));
          await startupManager.run(['Share'], { timeoutMs: Infinity });
          log.push(startupManager.getStartupTaskResult('Share'));`,
      },
    ),
  );
  const started = app.newLog();
  expect(started.slice(0, 3)).toEqual(['Store', 'Maps got Store!', 'Maps']);
  expect(started.slice(3).sort()).toEqual(['completed undefined', 'stage onCreate']);
  await app.until(app.click('go'));
  expect(app.newLog()).toEqual([false, 'Share got Store!', 'Share', 'Share!']);
  expect(app.codes()).toEqual([]);
});

test('a matching rule picks the tasks in place of excludeFromAutoStart', async () => {
  const tasks = [
    { name: 'Usual' },
    { name: 'Card', excludeFromAutoStart: true, matchRules: { customization: ['card'] } },
  ];
  const app = await runProject(withTasks(tasks, { config: `onRequestCustomMatchRule() { return 'card'; }` }));
  expect(app.log).toContain('Card');
  expect(app.log).not.toContain('Usual');
});

test('the start does not wait for a task of the pool that says so', async () => {
  const slow = {
    name: 'Slow',
    runOnThread: 'taskPool',
    waitOnMainThread: false,
    init: 'await new Promise(() => {});',
  };
  const app = await runProject(withTasks([slow]));
  expect(app.log[0]).toBe('stage onCreate');
});

test.each([
  [28800001, [{ name: 'A', dependencies: ['Absent'] }]],
  [
    28800002,
    [
      { name: 'A', dependencies: ['B'] },
      { name: 'B', dependencies: ['A'] },
    ],
  ],
  [28800003, [{ name: 'A', init: `throw new Error('no disk');` }]],
  [28800004, [{ name: 'A', init: 'await new Promise(() => {});' }]],
])('error %d goes to the listener and is reported, and the app starts', async (code, tasks) => {
  const app = await runProject(withTasks(tasks, code === 28800004 ? { timeoutMs: '500' } : {}));
  expect(app.log).toContain(`completed ${code}`);
  expect(app.codes()).toContain('callback-threw');
  expect(app.texts()).toEqual(['index']);
});
