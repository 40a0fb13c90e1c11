// Who is asked about a tag's input, and in what order: the short form, then the app, whose answer wins.
import { type MouseEvent, type TouchEvent } from '../../../../native-components/input/events.js';
import { SceneInput } from '../../../../native-components/input/scene-input.js';
import { EmbedRegistry } from '../embed-registry.js';
import type { Embed } from '../embed.js';
import { shortFormNodeOf } from '../short-form.js';
import type { Contact } from '../../../forwarding/browser/receiver.js';
import type { EventResult } from './embed-input-events.js';
import {
  type Answer,
  type Answered,
  answerOf,
  collectAnswer,
  type InputKind,
  receiverOf,
  SETTERS,
} from './answer.js';

const CALLBACKS = { gesture: 'onNativeEmbedGestureEvent', mouse: 'onNativeEmbedMouseEvent' } as const;

function reportIgnored(
  { host, diagnosticTag: tag }: Embed,
  kind: InputKind,
  why: 'late' | 'wrong-method',
): void {
  const [callback, setter] = [CALLBACKS[kind], SETTERS[kind]];
  const other = SETTERS[kind === 'gesture' ? 'mouse' : 'gesture'];
  const diagnostic =
    why === 'late'
      ? {
          code: 'late-answer',
          message: `${setter} was called after ${callback} had returned, when the event was already settled.`,
          cure: `Call ${setter} before the callback returns: not after an await, and not from a timer.`,
        }
      : {
          code: 'wrong-answer-method',
          message: `${other} cannot answer ${callback}, and was ignored.`,
          cure: `Call ${setter} there.`,
        };
  host.runtime.diagnostics.report({ ...diagnostic, kind: 'mistake', tag });
}

function ask(
  embed: Embed,
  kind: InputKind,
  initial: Answer,
  call: (result: EventResult) => unknown,
): Answered {
  const { diagnostics } = embed.host.runtime;
  return collectAnswer(
    kind,
    initial,
    (result) => diagnostics.guard(CALLBACKS[kind], () => call(result), embed.diagnosticTag),
    (why) => reportIgnored(embed, kind, why),
  );
}

/** `postMouse` gives the short form's components the left button as a mouse event too, after the touch. */
export function askAboutGesture(
  embed: Embed,
  touchEvent: TouchEvent,
  postMouse?: () => boolean | undefined,
): Answer {
  const { embedId, host } = embed;
  const registry = host.runtime.service(EmbedRegistry);
  const callback = host.settings.onNativeEmbedGestureEvent;
  const node = shortFormNodeOf(embed);
  if (!callback && !node && !host.settings.nativeComponents) {
    host.runtime.diagnostics.report({
      code: 'no-gesture-callback',
      kind: 'portability',
      message:
        'A tag was touched, but the Web has no onNativeEmbedGestureEvent. The page gets the input; a device would hold it.',
      cure: 'Register onNativeEmbedGestureEvent, post its touchEvent to your BuilderNode, and answer with setGestureEventResult.',
      tag: embed.diagnosticTag,
    });
  }
  const used = [node?.postTouchEvent(touchEvent), postMouse?.()].includes(true);
  const initial = answerOf(node ? used : callback !== undefined);
  const { answer, result } = ask(embed, 'gesture', initial, (given) =>
    callback?.({ embedId, touchEvent, result: given }),
  );
  registry.record({
    kind: 'gesture',
    embed,
    event: { embedId, touchEvent, result },
    answer,
    receiver: receiverOf(answer),
  });
  return answer;
}

/**
 * Gives a mouse event to the short form's components, and returns whether they used it, or undefined for
 * a tag in the long form. `as` is `mouseOnly` for a left button that has already come as a touch.
 */
export function postMouseToShortForm(
  embed: Embed,
  { x, y, action, button }: MouseEvent,
  { time, sourceTool, pressure, modifiers }: Contact,
  as: 'mouse' | 'mouseOnly',
): boolean | undefined {
  if (!embed.scene || !shortFormNodeOf(embed)) return undefined;
  const { density } = embed.host.runtime;
  const sample = { x: x / density, y: y / density, action, button, time, sourceTool, pressure, modifiers };
  return embed.scene.service(SceneInput)[as](sample) === true;
}

/** `used` is what the short form said. With `callsApp` false, that is the answer. */
export function askAboutMouse(
  embed: Embed,
  mouseEvent: MouseEvent,
  used: boolean | undefined,
  callsApp: boolean,
): Answer {
  const { embedId, host } = embed;
  const registry = host.runtime.service(EmbedRegistry);
  const callback = callsApp ? host.settings.onNativeEmbedMouseEvent : undefined;
  const initial = answerOf(used ?? callback !== undefined);
  const { answer, result } = ask(embed, 'mouse', initial, (given) =>
    callback?.({ embedId, mouseEvent, result: given }),
  );
  if (callback || used !== undefined) {
    registry.record({
      kind: 'mouse',
      embed,
      event: { embedId, mouseEvent, result },
      answer,
      receiver: receiverOf(answer),
    });
  }
  return answer;
}
