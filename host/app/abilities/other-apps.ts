import { BusinessError } from '../../../native-components/base/business-error.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { askTest } from '../system/questions.js';
import { SystemLog } from '../system/system-log.js';
import { project } from '../project.js';
import { type AbilityResult, NO_SUCH_ABILITY, type Want } from './want.js';

const NO_MATCHING_ABILITY = 16000019;
/** What a caller gets from an ability that ended without a result. */
const NO_RESULT: AbilityResult = { resultCode: -1 };

/** Takes the wants and links that none of the app's own abilities can. The timeline shows each. */
export class OtherApps {
  constructor(private readonly runtime: Runtime) {}

  /** Unless a test answers, the other app is taken to open, and the user to come back from it at once. */
  async open(given: Want, needsResult: boolean): Promise<AbilityResult | undefined> {
    const want = JSON.parse(JSON.stringify(given)) as Want;
    const target = want.uri || want.bundleName || want.action;
    const isForOthers = target && want.bundleName !== project.app.bundleName;
    const answer = isForOthers ? await askTest('otherApp', want) : 'not-installed';
    this.runtime.service(SystemLog).recorded.emit('otherApp', { ...want, answer });
    if (answer !== 'not-installed') return needsResult ? (answer ?? NO_RESULT) : undefined;
    throw want.abilityName && want.bundleName
      ? new BusinessError(
          NO_SUCH_ABILITY,
          `The specified ability does not exist: ${target} is not installed.`,
        )
      : new BusinessError(NO_MATCHING_ABILITY, `No matching ability is found for ${target ?? 'this Want'}.`);
  }
}
