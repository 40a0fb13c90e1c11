// The test kit's eyes in the browser. The app's page loads it only when its address has `?probe`.
import { contains, type Point, transformPoint } from '../../../geometry/plane.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { Ruler } from '../../../web-content/tags/measure.js';
import { surfaceOf } from '../../web/embeds/input/tag-input.js';
import { observeMounts } from '../../screen/mount.js';
import type { TraceTag } from '../trace/format.js';
import { recordTrace } from '../trace/record-trace.js';
import { stringifyTrace } from '../trace/stringify-trace.js';
import { TraceLog } from '../trace/trace-log.js';
import { EmbedRegistry } from '../../web/embeds/embed-registry.js';
import type { Embed } from '../../web/embeds/embed.js';
import { WebView } from '../../web/web-view.js';
import { fileAsBase64, flushedPreferences } from './stored-data.js';
import { topmostAt } from './topmost.js';
import type { Probe, TagBox, TagQuery } from './types.js';

const MOST_TAGS_NAMED = 20;
/** A change is measured in one frame, reported and built in the next, and drawn in the third. */
const FRAMES_TO_SETTLE = 3;

function fits(tag: TraceTag | undefined, query: TagQuery | undefined): boolean {
  if (!query) return true;
  return 'id' in query ? tag?.id === query.id : tag?.embedId === query.embedId;
}

function boxOf(embed: Embed, embeds: readonly Embed[], reveal: Partial<Point> | undefined): TagBox {
  const measure = (): ReturnType<Ruler['inPage']> => new Ruler().inPage(embed.element, document);
  if (reveal) {
    const { width, height, matrix } = measure();
    const point = transformPoint(matrix, { x: reveal.x ?? width / 2, y: reveal.y ?? height / 2 });
    const inView = embed.visible && contains(embed.host.element.getBoundingClientRect(), point);
    // A tag that is in view but covered stays where it is: the test may be about just that.
    if (!inView && topmostAt(point, embeds).embedId !== embed.embedId) {
      embed.element.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
    }
  }
  const { width, height, matrix } = measure();
  const { a, b, c, d, e, f } = matrix;
  const surface = surfaceOf(embed);
  return {
    width,
    height,
    matrix: [a, b, c, d, e, f],
    ready: surface !== undefined,
    focused: surface?.hasFocus() ?? false,
  };
}

/** Records every app that is mounted from now on, and answers as `window.sameLayerProbe`. */
export function installProbe(): void {
  const log = new TraceLog();
  const runtimes: Runtime[] = [];
  const webs = new Set<WebView>();
  observeMounts((runtime) => {
    runtimes.push(runtime);
    recordTrace(runtime, log);
    runtime.service(EmbedRegistry).subscribe((record) => {
      if (record.kind === 'page' && record.host instanceof WebView) webs.add(record.host);
    });
  });
  const registries = (): EmbedRegistry[] =>
    runtimes.filter(({ isDisposed }) => !isDisposed).map((runtime) => runtime.service(EmbedRegistry));
  const embeds = (): Embed[] =>
    registries().flatMap((registry) => registry.embeds.filter(({ isCached }) => !isCached));

  const probe: Probe = {
    screen: () => runtimes.at(-1)?.device,
    async settle() {
      for (let frame = 0; frame < FRAMES_TO_SETTLE; frame++) await new Promise(requestAnimationFrame);
    },
    isLoading: () =>
      [...webs].some(
        ({ node, navigator }) =>
          !node.isDisposed && (navigator.isNavigating || navigator.shown?.isLoaded === false),
      ),
    routedPages: () =>
      [...webs].flatMap(({ navigator: { shown } }) =>
        shown?.route && shown.page ? [{ own: shown.page.window.location.href, pretended: shown.url }] : [],
      ),
    tags: (query) =>
      embeds()
        .filter((embed) => fits(embed.diagnosticTag, query))
        .map(({ embedId, info, visible, level }) => ({ embedId, info, visible, level })),
    explainAbsence(query) {
      const miss = registries()
        .flatMap((registry) => registry.nearMisses)
        .find((one) => fits(one, query));
      if (miss) return `${miss.message} ${miss.cure}`;
      const names = embeds().map(({ info, embedId }) =>
        info.id ? JSON.stringify(info.id) : `{ embedId: "${embedId}" }`,
      );
      const more = names.length > MOST_TAGS_NAMED ? ` and ${names.length - MOST_TAGS_NAMED} more` : '';
      return names.length > 0
        ? `Live tags: ${names.slice(0, MOST_TAGS_NAMED).join(', ')}${more}.`
        : 'No tag is live.';
    },
    entries: (query, kinds = []) => ({
      entries: log
        .after(0)
        .filter(({ tag, kind }) => fits(tag, query) && (kinds.length === 0 || kinds.includes(kind))),
      dropped: log.dropped,
    }),
    file: fileAsBase64,
    preferences: flushedPreferences,
    trace: () => stringifyTrace(log.toTrace()),
    box(embedId, reveal) {
      const embed = embeds().find((one) => one.embedId === embedId);
      return embed && boxOf(embed, embeds(), reveal);
    },
    topmostAt: (point, selector) => topmostAt(point, embeds(), selector),
  };
  Object.assign(window, { sameLayerProbe: probe });
}
