import type { FontOptions } from '../../native-components/text/fonts.js';
import { activeRuntime } from '../../native-components/tree/active-runtime.js';

export const registerFont = (options: FontOptions): void =>
  activeRuntime('font.registerFont').context.getFont().registerFont(options);
