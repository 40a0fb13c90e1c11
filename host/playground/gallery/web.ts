import { Web, WebviewController } from '../../index.js';
import type { GalleryScene } from '../demo.js';
import { FILL } from './parts/card.js';

export default [
  {
    title: 'Web',
    height: 140,
    create() {
      const controller = new WebviewController();
      return () => Web({ src: '/pages/in-a-tag.html', controller }).size(FILL);
    },
  },
] satisfies GalleryScene[];
