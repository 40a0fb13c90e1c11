// What a device would get wrong about one tag. Each function gives the notes that apply now.
import { isRotatedOrSkewed, transformPoint } from '../../../geometry/plane.js';
import type { Diagnostic } from '../../../native-components/base/diagnostics.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import type { Embed } from '../embeds/embed.js';
import { unlistedCss } from './unlisted-css.js';

export type Note = Pick<Diagnostic, 'code' | 'message' | 'cure'>;

const LARGEST_TEXTURE_PX = 8000;
const ALIGNMENT_TOLERANCE_VP = 2;

export function* geometryNotes({ info, geometry: { matrix }, host }: Embed): Generator<Note> {
  if (Math.max(info.width, info.height) > LARGEST_TEXTURE_PX) {
    yield {
      code: 'tag-too-large',
      message: `The tag is over ${LARGEST_TEXTURE_PX} px on a side, so a device stretches its component.`,
      cure: `Keep the tag within ${LARGEST_TEXTURE_PX} px, and scroll inside the component.`,
    };
  }
  if (host.settings.nativeEmbedOptions?.supportTransformRotateAndSkew) return;
  if (isRotatedOrSkewed(matrix) || matrix.a < 0 || matrix.d < 0) {
    yield {
      code: 'transform-unsupported',
      message:
        'The tag is rotated, skewed or mirrored. By default a device follows only translation and positive scale.',
      cure: 'Set nativeEmbedOptions({ supportTransformRotateAndSkew: true }), or transform the component instead.',
    };
  }
}

export function* markupNotes({ element, info }: Embed): Generator<Note> {
  for (const property of unlistedCss(getComputedStyle(element))) {
    yield {
      code: 'css-unsupported',
      message: `The tag uses ${property}, which is not among the CSS that ArkWeb supports on a same-layer tag.`,
      cure: 'Make the effect in the component, or check it on a device.',
    };
  }
  if (/[^ -~]/.test(info.type)) {
    yield {
      code: 'type-not-ascii',
      message: "The tag's type has characters outside printable ASCII, which ArkWeb does not support.",
      cure: 'Write the type in English letters.',
    };
  }
}

/** `container` is the NodeContainer that holds the tag's BuilderNode. */
export function* alignmentNotes({ info, host }: Embed, container: UINode): Generator<Note> {
  const { node, runtime } = host;
  const { x, y } = node.contentArea;
  const tag = transformPoint(node.toWindow(), {
    x: x + info.position.x / runtime.density,
    y: y + info.position.y / runtime.density,
  });
  const { e, f } = container.toWindow();
  if (Math.max(Math.abs(e - tag.x), Math.abs(f - tag.y)) <= ALIGNMENT_TOLERANCE_VP) return;
  yield {
    code: 'container-misaligned',
    message:
      "The tag's NodeContainer is not where the tag is. A device misplaces text handles and menus, and starts and stops animations at the wrong time.",
    cure: 'Put the NodeContainer in a Stack with the Web, and set its position from info.position on CREATE and UPDATE.',
  };
}
