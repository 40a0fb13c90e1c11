import type { ControlledWeb } from '../controller/attachment.js';
import { mediaIn } from '../pages/page-media.js';
import type { FeaturePage } from './feature-page.js';

const CHANGES = ['playing', 'pause', 'ended', 'emptied', 'volumechange'] as const;

/** The Webs that make a sound, as last told. */
const sounding = new Set<ControlledWeb>();

const isAudible = ({ paused, ended, muted, volume }: HTMLMediaElement): boolean =>
  !paused && !ended && !muted && volume > 0;
const audibleIn = (web: ControlledWeb): HTMLMediaElement[] =>
  mediaIn(web.navigator.shown?.page?.window).filter(isAudible);
const isExclusive = ({ settings }: ControlledWeb): boolean =>
  settings.mediaOptions !== undefined && settings.mediaOptions.audioExclusive !== false;

function update(web: ControlledWeb): void {
  const playing = audibleIn(web).length > 0;
  if (playing === sounding.has(web)) return;
  if (playing) {
    for (const other of sounding)
      if (isExclusive(web) && isExclusive(other)) audibleIn(other).forEach((media) => media.pause());
    sounding.add(web);
  } else sounding.delete(web);
  web.tell('onAudioStateChanged', { playing });
}

/** Follows a page's sound, and keeps it off until the user has touched the page if the app asks so. */
export function equip(page: FeaturePage): void {
  const { window, web } = page;
  const changed = (): void => update(web);
  for (const type of CHANGES) page.on(type, changed);
  page.onClose(() => queueMicrotask(changed));

  // The browser's own record would count input on the host too.
  let isTouched = false;
  for (const type of ['pointerdown', 'keydown'] as const)
    page.on(type, ({ isTrusted }) => (isTouched ||= isTrusted));
  const mustWait = (media: HTMLMediaElement): boolean =>
    page.settings.mediaPlayGestureAccess === true && !isTouched && !media.muted;
  page.on(
    'play',
    ({ target }) => target instanceof window.HTMLMediaElement && mustWait(target) && target.pause(),
  );

  const { prototype } = window.HTMLMediaElement;
  const play = Reflect.get(prototype, 'play');
  prototype.play = function (this: HTMLMediaElement): Promise<void> {
    if (mustWait(this))
      return window.Promise.reject(
        new window.DOMException('play() can only be initiated by a user gesture.', 'NotAllowedError'),
      );
    // The window does not hear an element that is outside the document.
    for (const type of CHANGES) this.addEventListener(type, changed);
    return play.call(this);
  };
}
