import { isResource, toText } from '../../../../native-components/base/resource.js';
import type { UINode } from '../../../../native-components/tree/ui-node.js';
import type { NearMiss } from '../../../web/embeds/embed-registry.js';
import type { Embed } from '../../../web/embeds/embed.js';
import { type DeviceFrame, outlineOfEmbed, outlineOfNode } from '../device-frame.js';
import { count, h, setChildren, setText, tagLabel } from '../dom.js';
import type { Session } from '../session.js';
import type { Panel } from '../tabs.js';

/** Rows past this are reached through the filter. */
const MOST_ROWS = 200;
const MOST_NODES = 500;

function describeNode({ args: [first], values, size }: UINode): string {
  const text = typeof first === 'string' || isResource(first) ? `“${toText(first).slice(0, 60)}”` : '';
  const round = (length: number): number => Math.round(length * 10) / 10;
  return [values.id && `#${values.id}`, text, `${round(size.width)} × ${round(size.height)} vp`]
    .filter(Boolean)
    .join(' ');
}

function* withDepths(nodes: readonly UINode[], depth = 0): Generator<[UINode, number]> {
  for (const node of nodes) {
    yield [node, depth];
    yield* withDepths(node.children, depth + 1);
  }
}

class TagRow {
  private readonly rect = h('span', { class: 'rect' });
  private readonly level = h('span', { class: 'pill' });
  private readonly visibility = h('span', { class: 'pill' });
  private readonly facts = h('dl');
  private readonly tree = h('ul', { class: 'tree', 'aria-label': 'Components' });
  readonly element: HTMLDetailsElement;
  private shown = '';

  constructor(
    private readonly embed: Embed,
    private readonly frame: DeviceFrame,
  ) {
    const { id, type } = embed.info;
    const name = h('strong', {}, id ? `#${id}` : `(no id, embed ${embed.embedId})`);
    const summary = h('summary', {}, name, h('code', {}, type), this.rect, this.level, this.visibility);
    this.element = h(
      'details',
      { class: 'tag', ontoggle: () => this.refresh() },
      summary,
      h('div', {}, this.facts, this.tree),
    );
    frame.markWhileOver(summary, () => outlineOfEmbed(embed));
  }

  refresh(): void {
    const { info, level, visible, isCached } = this.embed;
    setText(this.rect, `${info.width} × ${info.height} px at ${info.position.x}, ${info.position.y}`);
    setText(this.level, (this.level.dataset['tone'] = level));
    setText(
      this.visibility,
      (this.visibility.dataset['tone'] = isCached ? 'cached' : visible ? 'visible' : 'hidden'),
    );
    if (this.element.open) this.refreshBody();
  }

  private refreshBody(): void {
    const { embedId, surfaceId, info, fit, scene, element } = this.embed;
    const params = [...element.querySelectorAll(':scope > param[name]')].map((param) => [
      `param ${param.getAttribute('name')}`,
      param.getAttribute('value') ?? '',
    ]);
    const facts = [
      ...Object.entries({ tag: info.tag, embedId, surfaceId, src: info.src, 'object-fit': fit }),
      ...params,
    ];
    const nodes = [...withDepths(scene?.root.children ?? [])].slice(0, MOST_NODES);
    const shown = JSON.stringify([facts, nodes.map(([node]) => [node.uniqueId, describeNode(node)])]);
    if (shown === this.shown) return;
    this.shown = shown;
    this.facts.replaceChildren(
      ...facts.flatMap(([name, value]) => (value ? [h('dt', {}, name), h('dd', {}, value)] : [])),
    );
    const items = nodes.map(([node, depth]) => {
      const item = h(
        'li',
        { style: `--depth:${depth}`, 'aria-level': depth + 1 },
        h('b', {}, node.typeName),
        ` ${describeNode(node)}`,
      );
      this.frame.markWhileOver(item, () => outlineOfNode(node));
      return item;
    });
    this.tree.replaceChildren(
      ...(items.length > 0 ? items : [h('li', {}, 'Nothing draws into this tag yet.')]),
    );
  }
}

function nearMissRow({ tag, id, type, message, cure }: NearMiss): HTMLElement {
  const heading = h(
    'p',
    {},
    h('strong', {}, `<${tag.toLowerCase()}> ${id && `#${id}`}`),
    ' ',
    h('code', {}, type),
  );
  return h('li', { class: 'note' }, heading, h('p', {}, message), h('p', { class: 'cure' }, cure));
}

/** Each live tag, and the elements that nearly were one. */
export function tagsPanel(session: Session, frame: DeviceFrame): Panel {
  const rows = new WeakMap<Embed, TagRow>();
  const filter = h('input', {
    type: 'search',
    placeholder: 'Filter by id or type',
    'aria-label': 'Filter tags',
    oninput: refresh,
  });
  const status = h('span', { class: 'quiet' });
  const list = h('div');
  const missList = h('ul', { class: 'notes', 'aria-label': 'Near misses' });
  const misses = h('div', {}, h('h2', {}, 'Near misses'), missList);
  let shownMisses: NearMiss[] = [];

  function refresh(): void {
    const wanted = filter.value.toLowerCase();
    const matches = session.embeds.filter(({ info }) =>
      `${tagLabel(info)} ${info.type}`.toLowerCase().includes(wanted),
    );
    const shown = matches.slice(0, MOST_ROWS).map((embed) => {
      if (!rows.has(embed)) rows.set(embed, new TagRow(embed, frame));
      rows.get(embed)!.refresh();
      return rows.get(embed)!.element;
    });
    setChildren(list, shown);
    setText(
      status,
      `${matches.length > MOST_ROWS ? `The first ${MOST_ROWS} of ` : ''}${count(matches.length, 'live tag')}`,
    );
    const nearMisses = session.nearMisses.slice(0, MOST_ROWS);
    misses.hidden = nearMisses.length === 0;
    if (
      nearMisses.length === shownMisses.length &&
      nearMisses.every((miss, index) => miss === shownMisses[index])
    )
      return;
    shownMisses = nearMisses;
    missList.replaceChildren(...nearMisses.map(nearMissRow));
  }

  const element = h('div', {}, h('div', { class: 'toolbar' }, filter, status), list, misses);
  return { title: 'Tags', element, refresh, badge: () => session.embeds.length };
}
