import { BusinessError } from '../../../native-components/base/business-error.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import type { AbilityResult, Want } from './want.js';

const NO_MATCHING_ABILITY = 16000019;

/** Takes the wants and links that none of the app's own abilities can. */
export class OtherApps {
  constructor(private readonly runtime: Runtime) {}

  /** Settles once the other app has started, or with `needsResult` once it has answered. */
  async open(want: Want, _needsResult: boolean): Promise<AbilityResult | undefined> {
    const message = `No other app is installed to open ${want.uri || want.bundleName || want.action || 'this Want'}.`;
    const cure = 'Try this step on a device.';
    this.runtime.diagnostics.report({ code: 'other-app', kind: 'error', message, cure });
    throw new BusinessError(NO_MATCHING_ABILITY, message);
  }
}
