import { activeRuntime } from '../../native-components/tree/active-runtime.js';
import { matchMedia } from '../app/media-query/listener.js';

export const matchMediaSync = (condition: string): object =>
  matchMedia(activeRuntime('matchMediaSync'), condition);
