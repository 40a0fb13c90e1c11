import type { Diagnostic } from '../../../../native-components/base/diagnostics.js';
import type { FrameReport } from '../../../surfaces/presenter.js';
import { h, setText, tagLabel } from '../dom.js';
import { codeLink, placeLink } from '../links.js';
import type { Session } from '../session.js';
import type { Panel } from '../tabs.js';

/** The statistics cover this many of the latest frames that drew. */
const FRAMES_KEPT = 120;

function diagnosticRow({ kind, code, message, cure, tag, place }: Diagnostic): HTMLElement {
  const heading = h(
    'p',
    {},
    h('span', { class: 'pill', 'data-tone': kind }, kind),
    ' ',
    codeLink(code),
    ' ',
    tag && h('strong', {}, tagLabel(tag)),
  );
  const told = place ? [placeLink(place), message.slice(place.length)] : [message];
  return h('li', { class: 'note' }, heading, h('p', {}, ...told), h('p', { class: 'cure' }, cure));
}

/** Mistakes, faults and portability notes with their remedies, and what drawing has cost. */
export function diagnosticsPanel(session: Session): Panel {
  const recent: FrameReport[] = [];
  let frames = 0;
  session.drew.subscribe((report) => {
    frames++;
    if (recent.push(report) > FRAMES_KEPT) recent.shift();
  });
  const timeAt = (fraction: number): string => {
    const times = recent.map(({ milliseconds }) => milliseconds).sort((one, other) => one - other);
    return `${(times[Math.floor((times.length - 1) * fraction)] ?? 0).toFixed(1)} ms`;
  };
  const statistics = Object.entries({
    'Frames drawn': () => frames.toLocaleString('en'),
    'Median draw': () => timeAt(0.5),
    'Slowest draw': () => timeAt(1),
    'Surfaces last frame': () => String(recent.at(-1)?.draws ?? 0),
    'Pixels last frame': () => (recent.at(-1)?.pixels ?? 0).toLocaleString('en'),
  }).map(([name, read]) => ({ name, read, figure: h('dd') }));
  const figures = statistics.map(({ name, figure }) => h('div', {}, h('dt', {}, name), figure));
  const list = h('ul', { class: 'notes', 'aria-label': 'Diagnostics' });
  const empty = h('p', { class: 'empty' }, 'No mistakes, faults or portability notes so far.');
  let last: Diagnostic | undefined;

  return {
    title: 'Diagnostics',
    element: h('div', {}, h('dl', { class: 'statistics' }, ...figures), list, empty),
    badge: () => session.diagnostics.length,
    refresh() {
      for (const { figure, read } of statistics) setText(figure, read());
      const { diagnostics } = session;
      empty.hidden = diagnostics.length > 0;
      if (diagnostics.at(-1) !== last) list.replaceChildren(...diagnostics.map(diagnosticRow));
      last = diagnostics.at(-1);
    },
  };
}
