import { reference, value } from './attribute-table.js';
import type { ResourceStr } from '../base/resource.js';
import type {
  AccessibilityAction,
  AccessibilityActionInterceptResult,
  AccessibilityRoleType,
} from '../focus/accessibility-options.js';

/** What an app can tell a screen reader about any component. */
export const accessibilityAttributes = {
  accessibilityText: value<ResourceStr>('none'),
  accessibilityDescription: value<ResourceStr>('none'),
  accessibilityLevel: value<'auto' | 'yes' | 'no' | 'no-hide-descendants'>('none'),
  /** Reads the component and the texts under it as one. */
  accessibilityGroup: value<boolean>('none', { takes: ['value', ['accessibilityPreferred']] }),
  accessibilityStateDescription: value<ResourceStr>('none'),
  accessibilityTextHint: value<string>('none'),
  accessibilityRole: value<AccessibilityRoleType>('none'),
  /** The id of the component that a screen reader goes to after this one. */
  accessibilityNextFocusId: value<string>('none'),
  onAccessibilityActionIntercept:
    reference<(action: AccessibilityAction) => AccessibilityActionInterceptResult>(),
  accessibilityChecked: value<boolean>('none'),
  accessibilitySelected: value<boolean>('none'),
};
