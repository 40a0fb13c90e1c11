// Diagnostics about tags that match, and still do not show as their author meant.
import type { Size } from '../../../geometry/plane.js';
import type { Diagnostic } from '../../../native-components/base/diagnostics.js';
import type { EmbedHost } from './embed-host.js';
import type { Embed } from './embed.js';

export function describeTag(name: string, id: string, type: string): string {
  const short = (text: string): string => (text.length > 80 ? `${text.slice(0, 80)}…` : text);
  return `<${name.toLowerCase()}${id ? ` id="${short(id)}"` : ''} type="${short(type)}">`;
}

function note(embed: Embed, diagnostic: Diagnostic): void {
  const { tag, id, type } = embed.info;
  const message = `${describeTag(tag, id, type)} ${diagnostic.message}`;
  embed.host.runtime.diagnostics.report({ ...diagnostic, message, tag: embed.diagnosticTag });
}

export function noteRootSize(embed: Embed, root: Size): void {
  const { width, height } = embed.info;
  const result = root.width * root.height > 0 ? 'it is stretched' : 'nothing shows';
  note(embed, {
    code: 'root-size-mismatch',
    kind: 'mistake',
    message: `is ${width}×${height} px, but the root of its BuilderNode is ${root.width}×${root.height} px, so ${result}.`,
    cure: 'Size the root to px2vp(info.width) and px2vp(info.height), on CREATE and on each UPDATE. To draw it unscaled, give the tag arkwebnativestyle="object-fit:none".',
  });
}

export function noteUnsized(embed: Embed): void {
  note(embed, {
    code: 'tag-unsized',
    kind: 'mistake',
    message: 'has no width and height, and supportDefaultIntrinsicSize is off, so it is not drawn.',
    cure: 'Give the tag a size, or call nativeEmbedOptions({ supportDefaultIntrinsicSize: true }) for 300×150.',
  });
}

export function noteSpacedLevel(embed: Embed): void {
  note(embed, {
    code: 'overlay-spaced',
    kind: 'portability',
    message: 'has white space round the colon in its arkwebnativestyle, so a device does not raise it.',
    cure: `Write arkwebnativestyle="display:${embed.level}".`,
  });
}

export function noteFrameRefused(embed: Embed): void {
  note(embed, {
    code: 'tag-frame-refused',
    kind: 'mistake',
    message:
      "may not hold a frame, as under a Content-Security-Policy whose object-src or default-src is 'none', or in an iframe whose sandbox lacks allow-scripts. It is drawn above the page instead of at its own layer.",
    cure: "Allow object-src 'self' in the page's policy, or scripts in the sandbox. Nothing is fetched for the tag.",
  });
}

export function noteResizeLoop(embed: Embed): void {
  note(embed, {
    code: 'tag-resize-loop',
    kind: 'error',
    message: 'was resized again after every UPDATE. The last UPDATE is withheld, which ends the loop.',
    cure: 'Do not resize a tag in answer to its own UPDATE, or stop once it has the size that you want. Note that info is in px and the page in CSS px.',
  });
}

export function noteOutOfFrames({ runtime }: EmbedHost, limit: number): void {
  runtime.diagnostics.report({
    code: 'too-many-tags-in-view',
    kind: 'error',
    message: `More than ${limit} same-layer tags are near the viewport at once. The rest are not drawn.`,
    cure: 'Show fewer at a time, or draw many small things as components of one tag.',
  });
}

/** A frame with a `src` may hold tags, and we cannot look. Only markup in `srcdoc` can show that it holds none. */
export function noteSandboxedFrame({ runtime }: EmbedHost, frame: HTMLIFrameElement): void {
  const markup = frame.getAttribute('srcdoc');
  if (markup !== null && !/<(embed|object|script)\b/i.test(markup)) return;
  const name = frame.id || frame.getAttribute('src');
  runtime.diagnostics.report({
    code: 'iframe-sandboxed',
    kind: 'portability',
    message: `The sandboxed iframe${name ? ` "${name.slice(0, 80)}"` : ''} has an origin of its own, so same-layer tags in it are not found and get no events.`,
    cure: 'If it holds tags, add allow-same-origin to its sandbox attribute, or remove that attribute.',
  });
}
