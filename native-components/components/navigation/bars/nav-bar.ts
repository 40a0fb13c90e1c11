import { clamp } from '../../../../geometry/plane.js';
import { BackKey } from '../../../tree/back-key.js';
import type { UINode } from '../../../tree/ui-node.js';
import type { ScrollPartner } from '../../containers/scrolling/nested-scroll.js';
import type { NavigationHost } from '../navigation-attributes.js';
import { type BarValues, NavigationTitleMode } from './bar-options.js';
import { BarredPage } from './barred-page.js';
import { titleHeights, titleOf } from './title-bar.js';

/** In ms, for a whole change from full to mini. */
const SNAP_TIME = 200;

/** The home page of a Navigation. In `NavigationTitleMode.Free` its title shrinks as its content scrolls. */
export class NavBarNode extends BarredPage<object, [navigation: NavigationHost]> {
  private mode: NavigationTitleMode | undefined;
  private announced = NavigationTitleMode.Full;
  private stopSnap: (() => void) | undefined;

  override get scrollPartner(): ScrollPartner | undefined {
    const [mini, full] = titleHeights(this, this.bars);
    if (this.mode !== NavigationTitleMode.Free || this.children[0]?.typeName !== 'TitleBar' || full === mini)
      return undefined;
    const take = (delta: number): number => {
      const before = this.openness.value;
      const wanted = before - delta / (full - mini);
      this.stopSnap?.();
      this.open(wanted);
      return wanted === this.openness.value ? 0 : delta - (before - this.openness.value) * (full - mini);
    };
    return {
      before: (delta) => (delta > 0 ? take(delta) : delta),
      after: (delta) => (delta < 0 ? take(delta) : delta),
      release: () => this.snap(),
    };
  }

  protected get bars(): BarValues {
    const { values } = this.args[0];
    const { subTitle, toolBar, title: [, options] = [undefined] } = values;
    const tools = typeof toolBar === 'object' ? toolBar.items : toolBar;
    return {
      ...values,
      ...(subTitle && { title: [{ sub: subTitle, ...titleOf(values) }, options] }),
      toolbarConfiguration: values.toolbarConfiguration ?? [tools],
    };
  }

  protected get bodyNodes(): readonly UINode[] {
    return this.content;
  }

  protected get goBack(): (() => void) | undefined {
    if (this.mode !== NavigationTitleMode.Mini || this.bars.hideBackButton) return undefined;
    return () => this.runtime.service(BackKey).press();
  }

  protected get isBesideAnother(): boolean {
    return this.args[0].isSplit;
  }

  protected override buildSlots(): void {
    const { titleMode = NavigationTitleMode.Free } = this.args[0].values;
    const mode = titleOf(this.bars).height === undefined ? titleMode : NavigationTitleMode.Mini;
    if (mode !== this.mode) this.openness.value = mode === NavigationTitleMode.Mini ? 0 : 1;
    this.mode = mode;
    super.buildSlots();
  }

  private open(wanted: number): void {
    const [navigation] = this.args;
    const openness = clamp(wanted, 0, 1);
    if (openness === this.openness.value) return;
    this.openness.value = openness;
    this.invalidate('layout');
    const mode =
      openness === 0 ? NavigationTitleMode.Mini : openness === 1 ? NavigationTitleMode.Full : this.announced;
    if (mode === this.announced) return;
    this.announced = mode;
    navigation.emit('onTitleModeChange', navigation.values.onTitleModeChange, mode);
  }

  private snap(): void {
    const target = Math.round(this.openness.value);
    this.stopSnap?.();
    if (target === this.openness.value) return;
    this.stopSnap = this.animate((_elapsed, step) => {
      this.open(this.openness.value + ((target ? 1 : -1) * step) / SNAP_TIME);
      return this.openness.value !== target;
    });
  }
}
