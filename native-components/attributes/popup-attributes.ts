// These rows are in every app, so they only pass on what happens. `components/popups` acts on it, once it has loaded.
import type { Point } from '../../geometry/plane.js';
import type { ResourceStr } from '../base/resource.js';
import { snapshot } from '../base/snapshot.js';
import { LongPressGesture } from '../gestures/gestures.js';
import type { BuiltInInput } from '../input/built-in-input.js';
import { MouseAction, MouseButton, SourceType } from '../input/events.js';
import type { Attribute, Declared } from '../tree/attribute.js';
import type { UINode } from '../tree/ui-node.js';

export enum ResponseType {
  RightClick = 0,
  LongPress = 1,
}

/** `components/popups` adds the types of the options. */
export interface PopupTypes {}
type Typed<Name> = Name extends keyof PopupTypes ? PopupTypes[Name] : never;

/** The arguments of each chained call. Each build makes a new one, since a builder may read anything that it did. */
export class BoundCalls {
  constructor(readonly calls: readonly (readonly unknown[])[]) {}
}

export type PopupEvent =
  | { readonly type: 'built'; readonly bound: BoundCalls }
  | { readonly type: 'click' | 'enter' | 'leave' | 'detach' }
  | { readonly type: 'context'; readonly response: ResponseType; readonly point: Point };

/** `createRuntime` fills it in. Events arrive in the order in which they were sent. */
export class PopupEvents {
  send!: (node: UINode, attribute: string, event: PopupEvent) => void;
}

type Trigger = (calls: BoundCalls['calls'], send: (event: PopupEvent) => void, node: UINode) => BuiltInInput;

function popup<Args extends unknown[]>(name: string, trigger?: Trigger): Attribute<Args, BoundCalls> {
  const told = new WeakMap<UINode, BoundCalls>();
  const send = (node: UINode, event: PopupEvent): void =>
    node.runtime.service(PopupEvents).send(node, name, event);
  const update = (node: UINode): void => {
    const bound = (node.values as Declared)[name] as BoundCalls;
    if (told.get(node) === bound) return;
    told.set(node, bound);
    if (trigger)
      (node.boundInputs ??= new Map()).set(
        name,
        trigger(bound.calls, (event) => send(node, event), node),
      );
    node.runtime.afterLayout(() => send(node, { type: 'built', bound }));
  };
  return {
    effect: 'none',
    write: (declared, _name, given) =>
      (declared[name] = new BoundCalls([
        ...((declared[name] as BoundCalls | undefined)?.calls ?? []),
        snapshot(given),
      ])),
    update,
    attach(node) {
      update(node);
      return () => {
        told.delete(node);
        node.boundInputs?.delete(name);
        node.runtime.afterLayout(() => send(node, { type: 'detach' }));
      };
    },
  };
}

const contextTrigger =
  (answers: (call: readonly unknown[], response: ResponseType) => boolean): Trigger =>
  (calls, send, node) => {
    const wants = (response: ResponseType): boolean => calls.some((call) => answers(call, response));
    const longPress = LongPressGesture()
      .acceptIf(({ source }) => source !== SourceType.Mouse)
      .onAction(({ fingerList: [finger] }) =>
        send({
          type: 'context',
          response: ResponseType.LongPress,
          point: { x: finger!.localX, y: finger!.localY },
        }),
      );
    return {
      gestures: wants(ResponseType.LongPress) ? [longPress] : [],
      ...(wants(ResponseType.RightClick) && {
        mouse({ button, action, x, y }) {
          if (button === MouseButton.Right && action === MouseAction.Release && node.enabled)
            send({ type: 'context', response: ResponseType.RightClick, point: { x, y } });
        },
      }),
    };
  };

type Builder = () => unknown;
type Shown = boolean | undefined;
type MenuArgs = [content: Builder | readonly Typed<'menuElement'>[], options?: Typed<'menu'>];

export const popupAttributes = {
  bindMenu: popup<MenuArgs | [isShow: Shown, ...MenuArgs]>('bindMenu', (calls, send) =>
    typeof (calls.at(-1)![0] ?? false) === 'boolean' ? {} : { click: () => send({ type: 'click' }) },
  ),
  bindContextMenu: popup<
    | [content: Builder, responseType: ResponseType, options?: Typed<'menu'>]
    | [isShown: Shown, content: Builder, options?: Typed<'menu'>]
  >(
    'bindContextMenu',
    contextTrigger(([content, given], response) => typeof content === 'function' && given === response),
  ),
  bindContextMenuWithResponse: popup<
    [content: ((responseType: ResponseType) => unknown) | undefined, options?: Typed<'menu'>]
  >(
    'bindContextMenuWithResponse',
    contextTrigger(([content]) => typeof content === 'function'),
  ),
  bindPopup: popup<[show: Shown, options: Typed<'bubble'>]>('bindPopup'),
  bindTips: popup<[message: ResourceStr | Typed<'styledString'>, options?: Typed<'tips'>]>(
    'bindTips',
    (_calls, send) => ({
      hover: (isHover) => send({ type: isHover ? 'enter' : 'leave' }),
    }),
  ),
  bindSheet: popup<[isShow: Shown, builder: Builder, options?: Typed<'sheet'>]>('bindSheet'),
  bindContentCover: popup<[isShow: Shown, builder: Builder, options?: Typed<'cover'>]>('bindContentCover'),
};
