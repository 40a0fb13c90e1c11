// A hybrid page: the layout, the words and the video's controls are HTML; the video, the map and the form are native.
// Its clip, shop-dusk.webm, was drawn on a 2D canvas for this project.
import { Web, WebviewController } from '../../index.js';
import type { Demo } from '../demo.js';
import { TownMap } from './map/town-map.js';
import { Details } from './shop/details.js';
import { Film } from './shop/film.js';
import { Hire } from './shop/hire.js';

export default {
  title: 'Shop',
  summary:
    'A web page with a native video under its HTML controls, a native map and a native form. Play, drag and type.',
  create(src) {
    const controller = new WebviewController();
    const callPage = (name: string, argument: unknown): void =>
      void controller.runJavaScript(`${name}(${JSON.stringify(argument)})`);
    const film = new Film((status) => callPage('showFilm', status));
    const hire: Hire = new Hire(() => callPage('showQuote', hire.quote));
    let reservations = 0;
    const object = {
      playOrPause: () => film.playOrPause(),
      seek: (seconds: number) => film.seek(seconds),
      quote: () => hire.quote,
    };
    return () => {
      Web({ src, controller })
        .javaScriptProxy({ object, name: 'shop', methodList: Object.keys(object), controller })
        .enableNativeEmbedMode(true)
        .nativeComponents({
          'native/video': (tag) => film.build(new URL(tag.src, controller.getUrl()).href),
          'native/hire': () => hire.build(),
          'native/map': () => TownMap({ selected: 'market' }),
          'native/details': () => Details({ reserve: () => callPage('showReservations', ++reservations) }),
        });
    };
  },
} satisfies Demo;
