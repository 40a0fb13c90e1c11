import { KeyCode } from '../../../native-components/focus/key-code.js';
import { KeyType } from '../../../native-components/focus/key-event.js';
import type { KeySample } from '../../../native-components/focus/key-sample.js';

/** The DOM's names whose OpenHarmony name is not simply the same words in capitals. */
const RENAMED: Readonly<Record<string, string>> = {
  ArrowUp: 'DPAD_UP',
  ArrowDown: 'DPAD_DOWN',
  ArrowLeft: 'DPAD_LEFT',
  ArrowRight: 'DPAD_RIGHT',
  Backspace: 'DEL',
  Delete: 'FORWARD_DEL',
  Home: 'MOVE_HOME',
  End: 'MOVE_END',
  ControlLeft: 'CTRL_LEFT',
  ControlRight: 'CTRL_RIGHT',
  Backquote: 'GRAVE',
  Equal: 'EQUALS',
  Quote: 'APOSTROPHE',
  BracketLeft: 'LEFT_BRACKET',
  BracketRight: 'RIGHT_BRACKET',
  ContextMenu: 'MENU',
  PrintScreen: 'SYSRQ',
  Pause: 'BREAK',
  NumpadDecimal: 'NUMPAD_DOT',
  NumpadEqual: 'NUMPAD_EQUALS',
  BrowserBack: 'BACK',
  BrowserForward: 'FORWARD',
  MediaTrackNext: 'MEDIA_NEXT',
  MediaTrackPrevious: 'MEDIA_PREVIOUS',
  AudioVolumeUp: 'VOLUME_UP',
  AudioVolumeDown: 'VOLUME_DOWN',
  AudioVolumeMute: 'VOLUME_MUTE',
};

function keyCodeNamed(domName: string): KeyCode | undefined {
  const words = domName.replace(/^(Key|Digit)(?=.$)/, '').replace(/(?<=[a-z])(?=[A-Z\d])/g, '_');
  return KeyCode[`KEYCODE_${RENAMED[domName] ?? words.toUpperCase()}` as keyof typeof KeyCode];
}

/** The `KeyboardEvent.code` of the key that gives this key code. */
export function domCodeOf(keyCode: KeyCode): string | undefined {
  const name = KeyCode[keyCode]?.replace('KEYCODE_', '');
  const renamed = Object.keys(RENAMED).find((code) => RENAMED[code] === name);
  if (renamed ?? !name) return renamed;
  if (name.length === 1) return (/\d/.test(name) ? 'Digit' : 'Key') + name;
  return name.replace(/_?([^_])([^_]*)/g, (_word, first: string, rest: string) => first + rest.toLowerCase());
}

/** A letter goes by what the layout prints on the key, and any other key by its place. */
export function keyCodeOf({ key, code }: Pick<KeyboardEvent, 'key' | 'code'>): KeyCode {
  const names = /^[a-z]$/i.test(key) ? [key] : [code, key];
  return names.map(keyCodeNamed).find((found) => found !== undefined) ?? KeyCode.KEYCODE_UNKNOWN;
}

/** Undefined for a key that the browser's input method has already taken. */
export function keySampleOf(event: KeyboardEvent): KeySample | undefined {
  // Autofill sends key events that have no key.
  if (event.isComposing || !event.key || event.key === 'Process') return undefined;
  const isOn = (lock: string): boolean => event.getModifierState(lock);
  // Windows reports AltGr, which only picks a character, as Ctrl and Alt.
  const isAltGr = isOn('AltGraph');
  return {
    type: event.type === 'keydown' ? KeyType.Down : KeyType.Up,
    keyCode: keyCodeOf(event),
    character: event.key.length === 1 ? event.key : undefined,
    ctrl: event.ctrlKey && !isAltGr,
    alt: event.altKey && !isAltGr,
    shift: event.shiftKey,
    meta: event.metaKey,
    locks: { num: isOn('NumLock'), caps: isOn('CapsLock'), scroll: isOn('ScrollLock') },
  };
}
