import type { PageWindow } from './page-window.js';

const played = new WeakMap<Window, Set<WeakRef<HTMLMediaElement>>>();

/** Lets `mediaIn` find what is played outside the document, as `new Audio()` is. `onPlay` hears each such start. */
export function noteLooseMedia(window: PageWindow, onPlay: (media: HTMLMediaElement) => void): void {
  const { prototype } = window.HTMLMediaElement;
  const [loose, seen] = [new Set<WeakRef<HTMLMediaElement>>(), new WeakSet<object>()];
  played.set(window, loose);
  prototype.play = new Proxy(Reflect.get(prototype, 'play'), {
    apply(play, media: HTMLMediaElement): unknown {
      if (!seen.has(media)) loose.add(new WeakRef(media));
      seen.add(media);
      onPlay(media);
      return Reflect.apply(play, media, []);
    },
  });
}

/** The media elements of a page and of its same-origin iframes. */
export function mediaIn(window: Window | null | undefined): HTMLMediaElement[] {
  if (!window) return [];
  const loose = [...(played.get(window) ?? [])].flatMap((media) => media.deref() ?? []);
  const frames = [...window.document.querySelectorAll('iframe')].flatMap((frame) =>
    mediaIn(frame.contentDocument?.defaultView),
  );
  return [
    ...new Set([...window.document.querySelectorAll<HTMLMediaElement>('audio, video'), ...loose, ...frames]),
  ];
}
