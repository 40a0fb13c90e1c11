import type { TranslateOptions } from '../../../base/box-options.js';
import { BusinessError, INVALID_PARAMETER } from '../../../base/business-error.js';
import { clamp } from '../../../../geometry/plane.js';
import { nameMissingMethods } from '../../../base/missing-methods.js';
import type { CommonValues } from '../../../tree/open-interfaces.js';
import type { UINode } from '../../../tree/ui-node.js';
import { ControllerBindings } from '../../containers/controller-bindings.js';

interface ControlledTabs extends UINode {
  readonly pages: readonly { load(): void }[];
  changeIndex(index: number): void;
  restyleBar(look: CommonValues): void;
}

export const tabsControllers = /* @__PURE__ */ new ControllerBindings<ControlledTabs>('TabsController');

/** Drives one Tabs. */
export class TabsController {
  static {
    nameMissingMethods(this, 'TabsController');
  }

  /** An index that no tab has counts as 0. */
  changeIndex(index: number): void {
    tabsControllers.targetsOf(this, 'changeIndex')[0]?.changeIndex(index);
  }

  /** Builds these pages now. It rejects with 401, and builds none, if any is not there. */
  async preloadItems(indices: readonly number[] | undefined): Promise<void> {
    const [tabs] = tabsControllers.targetsOf(this, 'preloadItems');
    tabs?.runtime.flush();
    if (
      !Array.isArray(indices) ||
      indices.length === 0 ||
      indices.some((index: number) => !tabs?.pages[index])
    )
      throw new BusinessError(
        INVALID_PARAMETER,
        `preloadItems takes indexes of the ${tabs?.pages.length ?? 0} tabs, not ${JSON.stringify(indices)}.`,
      );
    for (const index of indices as number[]) tabs!.pages[index]!.load();
  }

  setTabBarTranslate(translate: TranslateOptions): void {
    tabsControllers.targetsOf(this, 'setTabBarTranslate')[0]?.restyleBar({ translate });
  }

  setTabBarOpacity(opacity: number): void {
    tabsControllers.targetsOf(this, 'setTabBarOpacity')[0]?.restyleBar({ opacity: clamp(opacity, 0, 1) });
  }
}
