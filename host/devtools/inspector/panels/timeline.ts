import { describeError } from '../../../../native-components/base/diagnostics.js';
import { ENTRY_KINDS, type Trace, type TraceEntry } from '../../trace/format.js';
import { readTrace } from '../../trace/parse-trace.js';
import { stringifyTrace } from '../../trace/stringify-trace.js';
import type { TraceLog } from '../../trace/trace-log.js';
import { button, count, h, oncePerFrame, select, setText, tagLabel, toggle } from '../dom.js';
import { EntryList } from './entry-list.js';
import { summarise } from './entry-summary.js';

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
  h('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}

/** Every callback in order: those of the running app, or those of an opened trace. */
export class Timeline {
  readonly element: HTMLElement;
  private readonly payload = h('pre', {
    class: 'payload',
    tabindex: 0,
    role: 'group',
    'aria-label': 'Payload',
    hidden: true,
  });
  private readonly list = new EntryList((entry) => this.showPayload(entry));
  private readonly text = h('input', {
    type: 'search',
    placeholder: 'Filter',
    'aria-label': 'Filter events',
    oninput: () => this.refilter(),
  });
  private readonly kind = select(
    'Kind of event',
    { '': 'All kinds', ...Object.fromEntries(ENTRY_KINDS.map((kind) => [kind, kind])) },
    () => this.refilter(),
  );
  private readonly status = h('span', { class: 'quiet status' });
  private readonly problem = h('p', { class: 'problem', role: 'alert' });
  private readonly liveControls: HTMLElement[];
  private readonly close = button('Back to live', () => this.view(undefined), { hidden: true });
  private opened: { name: string; trace: Trace } | undefined;
  private matches: TraceEntry[] = [];
  private lastSeen = 0;

  constructor(private readonly log: TraceLog) {
    const chooser = h('input', {
      type: 'file',
      accept: '.json,application/json',
      hidden: true,
      'aria-label': 'Trace file',
    });
    chooser.addEventListener('change', () => {
      const file = chooser.files?.[0];
      chooser.value = '';
      if (file) void this.open(file);
    });
    const pause = toggle('Pause', (paused) => {
      log.paused = paused;
      this.refresh();
    });
    const clear = button('Clear', () => {
      log.clear();
      this.refilter();
    });
    this.liveControls = [pause, clear];
    const save = button('Export', () =>
      download('same-layer-trace.json', stringifyTrace(this.opened?.trace ?? log.toTrace())),
    );
    const tools = [
      this.text,
      this.kind,
      pause,
      clear,
      this.close,
      save,
      button('Open…', () => chooser.click()),
      chooser,
    ];
    this.element = h(
      'section',
      { class: 'timeline card', 'aria-labelledby': 'timeline-title' },
      h('div', { class: 'toolbar' }, h('h2', { id: 'timeline-title' }, 'Timeline'), ...tools),
      this.problem,
      h('div', { class: 'split' }, this.list.element, this.payload),
      this.status,
    );
    log.subscribe(oncePerFrame(() => this.refresh()));
    this.refresh();
  }

  private async open(file: File): Promise<void> {
    try {
      this.view({ name: file.name, trace: await readTrace(file) });
    } catch (error) {
      setText(this.problem, `${file.name}: ${describeError(error)}`);
    }
  }

  private view(opened: Timeline['opened']): void {
    this.opened = opened;
    setText(this.problem, '');
    this.close.hidden = !opened;
    for (const control of this.liveControls) control.hidden = opened !== undefined;
    this.refilter();
  }

  private passes(entry: TraceEntry, wanted: string, kind: string): boolean {
    if (kind && entry.kind !== kind) return false;
    if (!wanted) return true;
    const tag = entry.tag ? `${tagLabel(entry.tag)} ${entry.tag.type}` : '';
    return `${entry.name} ${tag} ${summarise(entry)}`.toLowerCase().includes(wanted);
  }

  private filter(entries: readonly TraceEntry[]): TraceEntry[] {
    const [wanted, kind] = [this.text.value.trim().toLowerCase(), this.kind.value];
    return entries.filter((entry) => this.passes(entry, wanted, kind));
  }

  private refilter(): void {
    this.matches = this.opened ? this.filter(this.opened.trace.entries) : [];
    this.lastSeen = 0;
    this.refresh();
  }

  /** Looks only at what is new, so a frame costs the same however long the log is. */
  private refresh(): void {
    const { log, opened } = this;
    if (!opened) {
      const added = log.after(this.lastSeen);
      this.lastSeen = added.at(-1)?.seq ?? this.lastSeen;
      const kept = this.matches.findIndex(({ seq }) => seq >= (log.at(0)?.seq ?? Infinity));
      if (kept !== 0) this.matches = kept < 0 ? [] : this.matches.slice(kept);
      for (const entry of this.filter(added)) this.matches.push(entry);
    }
    this.list.show(this.matches);
    const [total, dropped] = opened
      ? [opened.trace.entries.length, opened.trace.dropped]
      : [log.length, log.dropped];
    const parts = [
      opened ? opened.name : log.paused && 'Paused: nothing is being recorded',
      `${this.matches.length < total ? `${this.matches.length.toLocaleString('en')} of ` : ''}${count(total, 'event')}`,
      dropped > 0 && `${count(dropped, 'older event')} dropped`,
    ];
    setText(this.status, parts.filter(Boolean).join(' · '));
  }

  private showPayload(entry: TraceEntry | undefined): void {
    this.payload.hidden = !entry;
    if (entry)
      setText(
        this.payload,
        JSON.stringify({ ...entry.payload, answer: entry.answer, receiver: entry.receiver }, null, 2),
      );
  }
}
