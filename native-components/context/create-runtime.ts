import { AttributeAnimator } from '../animation/tweens.js';
import type { Clock } from '../base/clock.js';
import { Runtime } from '../tree/runtime.js';
import { UIContext } from './ui-context.js';
import { LayerBuilder } from '../attributes/layer-attributes.js';
import { PopupEvents } from '../attributes/popup-attributes.js';
import { withPopups } from '../components/popups/loader.js';
import { BuiltPart } from '../building/built-part.js';
import { Text } from '../components/text/text.js';
import { HitTestMode } from '../input/hit-test-options.js';

/** Gives the kernel the parts that higher folders supply. */
export function createRuntime(clock: Clock): Runtime {
  const made = new Runtime({
    clock,
    createContext: (runtime) => new UIContext(runtime),
    createAnimator: (runtime) => runtime.service(AttributeAnimator),
  });
  const layers = made.service(LayerBuilder);
  layers.create = (owner, name, built) => new BuiltPart(owner, name, built);
  layers.text = (content) => Text(content).hitTestBehavior(HitTestMode.None);
  made.service(PopupEvents).send = (...args) =>
    withPopups(made, ({ hearPopupEvent }) => hearPopupEvent(...args));
  return made;
}
