// What `same-layer test` runs in place of the app's main ability.
import { isGap } from '../../../native-components/base/diagnostics.js';
import { runningApp } from '../../app/application.js';
import { faultOf, testHost } from '../../app/testing/test-host.js';
import { Hypium, useProjectCopy } from '../hypium/index.js';
import { getAbilityDelegator, getArguments } from './index.js';

type Loader<Module> = () => Promise<Module>;

interface TestFiles {
  /** List.test.ets. */
  readonly list?: Loader<{ default: () => void }>;
  /** In the older form, where the project's own code starts its ability and calls hypium. */
  readonly runner?: Loader<{ default: new () => { onPrepare?(): unknown; onRun(): unknown } }>;
  /** The project's own copy. */
  readonly hypium?: Loader<Parameters<typeof useProjectCopy>[0]>;
}

/** A failed `expect` in a callback has been counted already. */
const isAssertion = (error: unknown): boolean =>
  (error as Partial<Error> | undefined)?.name === 'AssertException';

function passOnTroubles(): void {
  const host = testHost();
  runningApp('same-layer test').runtime.diagnostics.reported.subscribe((diagnostic) => {
    const { kind, message, cause } = diagnostic;
    if (isGap(diagnostic)) void host.note('unsupported', message);
    else if (kind !== 'mistake' && !isAssertion(cause)) void host.note('warning', message);
  });
  const uncaught = (error: unknown): void => {
    const { message, stack } = faultOf(error);
    if (!isAssertion(error) && (error as { code?: number } | undefined)?.code !== 801)
      void host.note('warning', `Uncaught ${message}`, stack);
  };
  addEventListener('error', ({ error }) => error && uncaught(error));
  addEventListener('unhandledrejection', ({ reason }) => uncaught(reason));
}

export async function startTests({ list, runner, hypium }: TestFiles): Promise<void> {
  passOnTroubles();
  try {
    if (hypium) useProjectCopy(await hypium());
    if (runner) {
      const instance = new (await runner()).default();
      await instance.onPrepare?.();
      await instance.onRun();
    } else Hypium.hypiumTest(getAbilityDelegator(), getArguments(), (await list!()).default);
  } catch (error) {
    await testHost().finished(faultOf(error));
  }
}
