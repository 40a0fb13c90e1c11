import type { LoggedRequest } from '../../../web/requests/request-log.js';
import { button, h, setChildren, setText } from '../dom.js';
import type { Session } from '../session.js';
import type { Panel } from '../tabs.js';

const COLUMNS = ['Method', 'Address', 'Answered by', 'Status', 'Time'];

const hasFailed = ({ outcome = 0 }: LoggedRequest): boolean => typeof outcome === 'string' || outcome >= 400;

function cellsOf({ method, url, answerer, outcome, duration }: LoggedRequest): string[] {
  const status = outcome === undefined ? 'waiting' : outcome === 0 ? 'hidden' : String(outcome);
  return [method, url, answerer, status, duration === undefined ? '' : `${Math.round(duration)} ms`];
}

/** Each request of the app's pages and kits: who answered it, with what, and how soon. */
export function networkPanel(session: Session): Panel {
  const rows = new WeakMap<LoggedRequest, HTMLTableRowElement>();
  const body = h('tbody');
  const head = h('thead', {}, h('tr', {}, ...COLUMNS.map((name) => h('th', { scope: 'col' }, name))));
  const table = h('table', { class: 'requests', 'aria-label': 'Requests' }, head, body);
  const empty = h('p', { class: 'empty' });
  const filter = h('input', {
    type: 'search',
    'aria-label': 'Filter requests',
    placeholder: 'Filter',
    oninput: refresh,
  });
  const clear = button('Clear', () => session.requestLog?.clear(), { 'aria-label': 'Clear requests' });

  function rowOf(request: LoggedRequest): HTMLTableRowElement {
    const row = rows.get(request) ?? h('tr', {}, ...COLUMNS.map(() => h('td')));
    rows.set(request, row);
    cellsOf(request).forEach((text, column) => setText(row.cells[column]!, text));
    row.classList.toggle('failed', hasFailed(request));
    return row;
  }

  function refresh(): void {
    const all = session.requestLog?.requests ?? [];
    const wanted = filter.value.trim().toLowerCase();
    const shown = all.filter((request) => cellsOf(request).join(' ').toLowerCase().includes(wanted));
    setChildren(body, shown.map(rowOf));
    [table.hidden, empty.hidden] = [shown.length === 0, shown.length > 0];
    setText(empty, all.length > 0 ? 'No request fits the filter.' : 'No requests so far.');
  }

  return {
    title: 'Network',
    element: h('div', {}, h('div', { class: 'request-tools' }, filter, clear), table, empty),
    badge: () => session.requestLog?.requests.filter(hasFailed).length ?? 0,
    refresh,
  };
}
