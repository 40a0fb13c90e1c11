import type { Filter } from '../../native-components/paint/effect-options.js';
import { nameMissingMethods } from '../../native-components/base/missing-methods.js';

/** For `backgroundFilter`, `foregroundFilter` and `compositingFilter`. A blur is all that the public SDK offers. */
class EffectFilter implements Filter {
  static {
    nameMissingMethods(this, 'Filter');
  }

  blurRadius = 0;

  /** In px. Two blurs in a row make one wider blur. */
  blur(radius: number): this {
    this.blurRadius = Math.hypot(this.blurRadius, Math.max(0, radius) || 0);
    return this;
  }
}

export const createFilter = (): EffectFilter => new EffectFilter();
