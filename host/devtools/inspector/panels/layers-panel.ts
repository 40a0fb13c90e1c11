import type { Embed } from '../../../web/embeds/embed.js';
import type { DeviceFrame } from '../device-frame.js';
import { count, h, setChildren, setText } from '../dom.js';
import type { Session } from '../session.js';
import type { Panel } from '../tabs.js';
import { LayerRow } from './layer-row.js';
import { pageLayers } from './page-layers.js';

/** The document that the Web shows, for a tag that may be in one of its iframes. */
function topPageOf({ element, host }: Embed): Document {
  let page = element.ownerDocument;
  while (page.defaultView?.frameElement && !host.element.contains(page.defaultView.frameElement)) {
    page = page.defaultView.frameElement.ownerDocument;
  }
  return page;
}

/** An exploded view of each Web's paint order, uppermost first. */
export function layersPanel(session: Session, frame: DeviceFrame): Panel {
  const rows = new WeakMap<object, LayerRow>();
  const lists = new WeakMap<Document, HTMLElement>();
  const stacks = h('div', { class: 'stacks' });
  const status = h('p', { class: 'quiet' });
  const changed = (): void => session.changed.emit();
  // A change of stacking alone moves no tag, so no callback tells of it.
  const observer = new MutationObserver(changed);

  function refresh(): void {
    const pages = new Map<Document, Embed[]>();
    for (const embed of session.embeds) {
      if (!embed.visible || embed.isCached || !embed.element.ownerDocument.defaultView) continue;
      const page = topPageOf(embed);
      pages.set(page, [...(pages.get(page) ?? []), embed]);
    }
    observer.disconnect();
    let omitted = 0;
    for (const [page, embeds] of pages) {
      observer.observe(page, { subtree: true, childList: true, attributes: true });
      const found = pageLayers(embeds, page);
      omitted += found.omitted;
      const items = found.layers.map((layer, height) => {
        const key = layer.embed ?? layer.element;
        if (!rows.has(key)) rows.set(key, new LayerRow(layer, frame, changed));
        rows.get(key)!.refresh(layer, found.region, height);
        return rows.get(key)!.element;
      });
      if (!lists.has(page))
        lists.set(page, h('ol', { class: 'layers', 'aria-label': 'Layers, uppermost first' }));
      setChildren(lists.get(page)!, items.reverse());
    }
    setChildren(
      stacks,
      [...pages.keys()].map((page) => lists.get(page)!),
    );
    const legend = 'The tags in view and the web content that they overlap, uppermost first.';
    setText(
      status,
      pages.size === 0
        ? 'No tag is in view.'
        : `${legend}${omitted ? ` ${count(omitted, 'more layer')} did not fit.` : ''}`,
    );
  }

  return { title: 'Layers', element: h('div', { class: 'exploded' }, status, stacks), refresh };
}
