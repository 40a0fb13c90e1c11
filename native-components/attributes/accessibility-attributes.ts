import { value } from './attribute-table.js';
import type { ResourceStr } from '../base/resource.js';

/** What an app can tell a screen reader about any component. */
export const accessibilityAttributes = {
  accessibilityText: value<ResourceStr>('none'),
  accessibilityDescription: value<ResourceStr>('none'),
  accessibilityLevel: value<'auto' | 'yes' | 'no' | 'no-hide-descendants'>('none'),
  /** Reads the component and the texts under it as one. */
  accessibilityGroup: value<boolean>('none'),
  accessibilityChecked: value<boolean>('none'),
  accessibilitySelected: value<boolean>('none'),
};
