import type { Size } from '../../geometry/plane.js';
import type { MeasureOptions } from '../../native-components/context/measure-utils.js';
import { activeRuntime } from '../../native-components/tree/active-runtime.js';

export default class MeasureText {
  static measureText(options: MeasureOptions): number {
    return activeRuntime('measureText').context.getMeasureUtils().measureText(options);
  }

  static measureTextSize(options: MeasureOptions): Size {
    return activeRuntime('measureTextSize').context.getMeasureUtils().measureTextSize(options);
  }
}
