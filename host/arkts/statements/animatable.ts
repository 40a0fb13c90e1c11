// `@AnimatableExtend`: the style is called on each frame, with a value on its way to the new one.
import type { AnimateParam, Timeline } from '../../../native-components/animation/timeline.js';
import {
  type AnimationsByAttribute,
  AttributeAnimator,
  createTimeline,
} from '../../../native-components/animation/tweens.js';
import { descriptionOf } from '../../../native-components/building/attribute-chain.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { unobserved } from '../dependency.js';
import { runningStatement, type Statement } from './statement.js';

interface AnimatableArithmetic {
  plus(other: AnimatableArithmetic): AnimatableArithmetic;
  subtract(other: AnimatableArithmetic): AnimatableArithmetic;
  multiply(scale: number): AnimatableArithmetic;
  equals(other: AnimatableArithmetic): boolean;
}

type Animatable = number | AnimatableArithmetic;
type Style = (chain: object, value: Animatable) => unknown;

function between(from: Animatable, to: Animatable, progress: number): Animatable {
  if (typeof from === 'number' || typeof to === 'number')
    return Number(from) + (Number(to) - Number(from)) * progress;
  return from.plus(to.subtract(from).multiply(progress));
}

const same = (one: Animatable, other: Animatable): boolean =>
  typeof one === 'number' || typeof other === 'number' ? one === other : one.equals(other);

/** One style on one component. */
class AnimatedStyle {
  private shown: Animatable;
  private stop: (() => void) | undefined;
  private chain!: object;

  constructor(
    private readonly statement: Statement,
    private readonly style: Style,
    private target: Animatable,
  ) {
    this.shown = target;
    statement.cleanUps.push(() => this.stop?.());
  }

  /** Runs when the whole chain has run. `written` are the attributes that the style set. */
  retarget(chain: object, target: Animatable, written: readonly string[]): void {
    this.chain = chain;
    const { declared } = descriptionOf(chain);
    const animations = { ...(declared['animation'] as AnimationsByAttribute | undefined) };
    const param: AnimateParam | undefined = animations[written[0] ?? ''];
    const [node] = this.statement.nodes;
    if (!same(target, this.target)) {
      const { runtime } = this.statement;
      const timeline = param ? createTimeline(runtime, param) : runtime.service(AttributeAnimator).timeline;
      this.stop?.();
      this.target = target;
      if (timeline && node?.shown) this.start(node, timeline);
      else this.shown = target;
    }
    // The attributes follow the value, and must not also be tweened by themselves.
    for (const name of written) delete animations[name];
    if (declared['animation']) declared['animation'] = animations;
    if (this.stop) this.style(chain, this.shown);
  }

  private start(node: UINode, timeline: Timeline): void {
    const [from, release] = [this.shown, timeline.hold()];
    const stopTicking = node.animate((elapsed) => {
      const progress = timeline.progressAt(elapsed);
      if (progress === undefined) this.stop?.();
      node.emit(this.style.name, () => {
        this.shown = progress === undefined ? this.target : between(from, this.target, progress);
        unobserved(() => this.style(this.chain, this.shown));
        node.declare(node.args, { ...descriptionOf(this.chain).declared });
      });
    });
    this.stop = () => {
      this.stop = undefined;
      stopTicking();
      release();
    };
  }
}

/** Applies an `@AnimatableExtend` style to a component's chained attributes. */
export function animatable(style: Style, chain: object, value: Animatable): object {
  const { declared } = descriptionOf(chain);
  const before = { ...declared };
  style(chain, value);
  const written = Object.keys(declared).filter((name) => declared[name] !== before[name]);
  const statement = runningStatement();
  const animated = statement?.remembered(style, () => new AnimatedStyle(statement, style, value));
  statement?.finishers.push(() => animated?.retarget(chain, value, written));
  return chain;
}
