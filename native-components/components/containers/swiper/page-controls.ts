import { Visibility } from '../../../base/box-options.js';
import { within } from '../../../base/constraints.js';
import type { Rect } from '../../../../geometry/plane.js';
import { HitTestMode } from '../../../input/hit-test-options.js';
import type { NodeSetup, UINode } from '../../../tree/ui-node.js';
import { ArrowNode, type ArrowStyle } from './arrow-node.js';
import { IndicatorNode, type Paged } from './indicator-node.js';
import type { PageTurner } from './page-turner.js';
import type { SwiperHost } from './swiper-attributes.js';

/** In vp, between an arrow and the end of the Swiper. */
const ARROW_MARGIN = 8;
const ON_TOP = { zIndex: Number.MAX_SAFE_INTEGER };
const WAYS = [-1, 1];

/** What a Swiper shows over its pages: the indicator and the arrows. */
export class PageControls {
  isHovered = false;
  private readonly indicator: IndicatorNode;
  private readonly arrows: ArrowNode[];

  constructor(
    private readonly swiper: SwiperHost & Paged,
    private readonly turner: PageTurner,
  ) {
    const { runtime, instance } = swiper;
    const setup = (typeName: string): NodeSetup => ({ runtime, typeName, table: {}, instance });
    this.indicator = new IndicatorNode(setup('Indicator'));
    this.arrows = WAYS.map(() => new ArrowNode(setup('Arrow')));
  }

  /** Those that the Swiper has now. */
  get nodes(): UINode[] {
    return [...(this.hasIndicator ? [this.indicator] : []), ...(this.arrowStyle ? this.arrows : [])];
  }

  /** Brings the nodes up to date. It comes before they join the Swiper's children. */
  declare(): void {
    const { swiper, arrowStyle } = this;
    const { indicatorLook, indicatorInteractive = true, displayArrow } = swiper.values;
    this.indicator.declare([swiper, typeof indicatorLook === 'object' ? indicatorLook : { kind: 'dot' }], {
      ...ON_TOP,
      ...(!indicatorInteractive && { hitTestBehavior: HitTestMode.None, focusable: false }),
    });
    this.indicator.invalidate('layout');
    if (!arrowStyle) return;
    for (const [side, way] of WAYS.entries()) {
      const shows = this.turner.canTurn(way) && (this.isHovered || !displayArrow?.[1]);
      const visibility = shows ? Visibility.Visible : Visibility.Hidden;
      this.arrows[side]!.declare([swiper, way, arrowStyle], { ...ON_TOP, visibility });
      this.arrows[side]!.invalidate('paint');
    }
  }

  /** `area` is the Swiper's content box. */
  arrange(area: Rect): void {
    const { indicator, arrowStyle, hasIndicator } = this;
    const { axes } = this.swiper;
    for (const node of this.nodes) node.layout(within(area));
    const side = arrowStyle ? this.arrows[0]!.size.width : 0;
    const inset = (by: number): Rect =>
      axes.rect(axes.along(area) + by, axes.across(area), axes.length(area) - 2 * by, axes.breadth(area));
    const flanksIndicator = hasIndicator && !arrowStyle?.isSidebarMiddle;
    if (hasIndicator) indicator.placeWithin(inset(flanksIndicator ? side : 0));
    if (!arrowStyle) return;
    const between = flanksIndicator ? { ...indicator.offset, ...indicator.size } : inset(side + ARROW_MARGIN);
    const across = axes.across(between) + (axes.breadth(between) - side) / 2;
    this.arrows[0]!.place(axes.point(axes.along(between) - side, across));
    this.arrows[1]!.place(axes.point(axes.along(between) + axes.length(between), across));
  }

  dispose(): void {
    for (const node of [this.indicator, ...this.arrows]) node.dispose();
  }

  private get hasIndicator(): boolean {
    return this.swiper.values.indicatorLook !== false && this.turner.run.count > 0;
  }

  private get arrowStyle(): ArrowStyle | undefined {
    const [given] = this.swiper.values.displayArrow ?? [];
    if (!given || this.turner.run.stops <= 1) return undefined;
    return given === true ? {} : given;
  }
}
