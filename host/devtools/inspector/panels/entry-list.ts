import type { TraceEntry } from '../../trace/format.js';
import { h, setChildren, tagLabel } from '../dom.js';
import { summarise } from './entry-summary.js';

const ROW_HEIGHT = 24;
const OVERSCAN = 4;
const KEY_STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  Home: -Infinity,
  End: Infinity,
};

function rowOf(entry: TraceEntry): HTMLElement {
  return h(
    'div',
    { role: 'option', id: `entry-${entry.seq}` },
    h('span', { class: 'time' }, (entry.time / 1000).toFixed(3)),
    h(
      'span',
      { class: 'name', 'data-tone': entry.kind === 'lifecycle' ? entry.name : entry.kind },
      entry.name,
    ),
    h('strong', {}, entry.tag ? tagLabel(entry.tag) : ''),
    h('span', {}, summarise(entry).slice(0, 300)),
  );
}

/** A list of any length that makes only the rows in view. At its end, it follows new entries. */
export class EntryList {
  private readonly sheet = h('div', { role: 'presentation' });
  readonly element: HTMLElement = h(
    'div',
    { class: 'entries', role: 'listbox', tabindex: 0, 'aria-label': 'Events' },
    this.sheet,
  );
  private entries: readonly TraceEntry[] = [];
  private rows = new Map<TraceEntry, HTMLElement>();
  private selected: TraceEntry | undefined;

  constructor(private readonly chosen: (entry: TraceEntry | undefined) => void) {
    const { element } = this;
    element.addEventListener('scroll', () => this.draw());
    new ResizeObserver(() => this.draw()).observe(element);
    element.addEventListener('click', ({ target }) => {
      const clicked = [...this.rows].find(([, row]) => row.contains(target as Node))?.[0];
      this.select(clicked === this.selected ? undefined : clicked);
    });
    element.addEventListener('keydown', (event) => this.onKey(event));
  }

  show(entries: readonly TraceEntry[]): void {
    const { element } = this;
    const follows =
      !this.selected && element.scrollTop + element.clientHeight >= element.scrollHeight - ROW_HEIGHT;
    const topEntry = this.entries[Math.floor(element.scrollTop / ROW_HEIGHT)];
    const keptTop = topEntry && entries !== this.entries ? entries.indexOf(topEntry) : -1;
    this.entries = entries;
    this.sheet.style.height = `${entries.length * ROW_HEIGHT}px`;
    if (follows) element.scrollTop = element.scrollHeight;
    else if (keptTop >= 0) element.scrollTop = keptTop * ROW_HEIGHT + (element.scrollTop % ROW_HEIGHT);
    if (this.selected && !entries.includes(this.selected)) this.select(undefined);
    this.draw();
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key === 'Escape') return this.select(undefined);
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const from = this.selected ? this.entries.indexOf(this.selected) : this.entries.length;
    const index = Math.max(0, Math.min(this.entries.length - 1, from + step));
    const { element } = this;
    element.scrollTop = Math.min(
      index * ROW_HEIGHT,
      Math.max(element.scrollTop, (index + 1) * ROW_HEIGHT - element.clientHeight),
    );
    this.select(this.entries[index]);
  }

  private select(entry: TraceEntry | undefined): void {
    this.selected = entry;
    this.chosen(entry);
    this.draw();
  }

  private draw(): void {
    const { element, entries } = this;
    const first = Math.max(0, Math.floor(element.scrollTop / ROW_HEIGHT) - OVERSCAN);
    const shown = entries.slice(first, first + Math.ceil(element.clientHeight / ROW_HEIGHT) + 2 * OVERSCAN);
    this.rows = new Map(shown.map((entry) => [entry, this.rows.get(entry) ?? rowOf(entry)]));
    for (const [offset, [entry, row]] of [...this.rows].entries()) {
      row.style.top = `${(first + offset) * ROW_HEIGHT}px`;
      Object.assign(row, {
        ariaSelected: entry === this.selected,
        ariaPosInSet: first + offset + 1,
        ariaSetSize: entries.length,
      });
    }
    setChildren(this.sheet, [...this.rows.values()]);
    const active = this.selected && this.rows.get(this.selected);
    if (active) element.setAttribute('aria-activedescendant', active.id);
    else element.removeAttribute('aria-activedescendant');
  }
}
