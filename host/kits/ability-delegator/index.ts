// `@ohos.app.ability.abilityDelegatorRegistry`.
import { project } from '../../app/project.js';
import { isUnderTest } from '../../app/testing/test-host.js';
import { createDelegator } from './delegator.js';

export { AbilityLifecycleState } from './delegator.js';

let delegator: object | undefined;

/** Null outside a test, as on a device. */
export const getAbilityDelegator = (): object | null =>
  isUnderTest() ? (delegator ??= createDelegator()) : null;

export function getArguments(): object {
  const { bundleName } = project.app;
  const testRunnerClassName = 'OpenHarmonyTestRunner';
  const parameters = { '-b': bundleName, '-m': project.modules[0]!.name, '-s unittest': testRunnerClassName };
  return { bundleName, parameters, testCaseNames: '', testRunnerClassName };
}
