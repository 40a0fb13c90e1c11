import { theme } from '../../../native-components/base/theme.js';
import { component, CustomComponent, Stack, Web, WebviewController } from '../../index.js';
import type { Demo, GalleryScene } from '../demo.js';

/** The families that come first. Any other file in `gallery/` follows them. */
const FIRST = ['text', 'controls', 'editing', 'containers', 'media', 'attributes'];
const files = import.meta.glob<GalleryScene[]>('../gallery/*.ts', { eager: true, import: 'default' });
const paths = new Set([...FIRST.map((name) => `../gallery/${name}.ts`), ...Object.keys(files)]);
const scenes = [...paths].flatMap((path) => files[path] ?? []);

const Scene = component(
  class Scene extends CustomComponent<{ title: string }> {
    private readonly content = scenes.find(({ title }) => title === this.props.title)?.create();

    build(): void {
      if (!this.content) throw new Error(`The gallery has no scene "${this.props.title}".`);
      // The page stays light, so each card brings the background that its text needs.
      Stack(this.content).size({ width: '100%', height: '100%' }).backgroundColor(theme.surface);
    }
  },
);

export default {
  title: 'Gallery',
  summary: 'Every component, each in a tag of its own. The tablet shows more at once.',
  create(src) {
    const controller = new WebviewController();
    const object = { scenes: () => scenes.map(({ title, height }) => ({ title, height })) };
    return () => {
      Web({ src, controller })
        .javaScriptProxy({ object, name: 'gallery', methodList: ['scenes'], controller })
        .enableNativeEmbedMode(true)
        .nativeComponents({ 'native/scene': (tag) => Scene({ title: tag.src }) });
    };
  },
} satisfies Demo;
