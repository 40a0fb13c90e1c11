import { h, setText } from './dom.js';

export interface Panel {
  readonly title: string;
  readonly element: HTMLElement;
  /** Called, at most once a frame, when the panel is showing and the app may have changed. */
  refresh?(): void;
  /** A number for the tab. */
  badge?(): number;
}

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

/** Shows one panel at a time. The choice is kept in the address's fragment. */
export class Tabs {
  readonly element: HTMLElement;
  private readonly parts: { panel: Panel; tab: HTMLElement; badge: HTMLElement; page: HTMLElement }[];

  constructor(panels: readonly Panel[], first: string | undefined) {
    this.parts = panels.map((panel, index) => {
      const [badge, id] = [h('span', { class: 'count' }), `panel-${index}`];
      const choose = (chosen: number): void => {
        const part = this.show((chosen + panels.length) % panels.length);
        part.tab.focus();
        history.replaceState(
          null,
          '',
          `${location.pathname}${location.search}#${part.panel.title.toLowerCase()}`,
        );
      };
      const onkeydown = ({ key }: KeyboardEvent): void => {
        const chosen = key === 'Home' ? 0 : key === 'End' ? -1 : index + (STEPS[key] ?? NaN);
        if (!Number.isNaN(chosen)) choose(chosen);
      };
      const tab = h(
        'button',
        {
          type: 'button',
          role: 'tab',
          id: `${id}-tab`,
          'aria-controls': id,
          onclick: () => choose(index),
          onkeydown,
        },
        panel.title,
        badge,
      );
      const page = h(
        'div',
        { role: 'tabpanel', id, 'aria-labelledby': `${id}-tab`, tabindex: 0 },
        panel.element,
      );
      return { panel, tab, badge, page };
    });
    const list = h('div', { role: 'tablist', 'aria-label': 'Panels' }, ...this.parts.map(({ tab }) => tab));
    this.element = h(
      'section',
      { class: 'tabs card', 'aria-label': 'Inspector' },
      list,
      ...this.parts.map(({ page }) => page),
    );
    const indexOf = (name = ''): number =>
      panels.findIndex(({ title }) => title.toLowerCase() === name.toLowerCase());
    this.show([indexOf(location.hash.slice(1)), indexOf(first)].find((index) => index >= 0) ?? 0);
  }

  refresh(): void {
    for (const { panel, badge, page } of this.parts) {
      setText(badge, String(panel.badge?.() || ''));
      if (!page.hidden) panel.refresh?.();
    }
  }

  private show(chosen: number): Tabs['parts'][number] {
    for (const [index, { tab, page }] of this.parts.entries()) {
      tab.ariaSelected = String(index === chosen);
      tab.tabIndex = index === chosen ? 0 : -1;
      page.hidden = index !== chosen;
    }
    this.refresh();
    return this.parts[chosen]!;
  }
}
