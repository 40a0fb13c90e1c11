import { describe, expect, it } from 'vitest';
import { Column, Row } from '../components/basic/row-and-column.js';
import { Stack } from '../components/basic/stack.js';
import { parseColor } from '../base/color.js';
import { ForEach, If } from './control-flow.js';
import { component, CustomComponent } from './custom-component.js';
import { state } from './state.js';
import { testApp } from '../test-support/test-app.js';

const idsUnder = (node) => node.children.map((child) => child.values.id);

describe('state and reconciling', () => {
  it('rebuilds on the next frame, keeps the nodes, and then goes quiet', () => {
    const width = state(10);
    const app = testApp(() => Stack().id('a').width(width.value));
    const before = app.find('a');
    width.value = 20;
    expect(before.size.width).toBe(10);
    app.clock.advance(16);
    expect(app.find('a')).toBe(before);
    expect(before.size.width).toBe(20);
    expect(app.clock.pending).toBe(0);
  });

  it('moves ForEach items with their keys, and sees push', () => {
    const items = state(['a', 'b', 'c']);
    const app = testApp(() =>
      Column(() =>
        ForEach(
          items.value,
          (id) => Stack().id(id),
          (id) => id,
        ),
      ).id('list'),
    );
    const [a, b] = [app.node('a'), app.node('b')];
    items.value = ['c', 'a'];
    items.value.push('d');
    expect(idsUnder(app.node('list'))).toEqual(['c', 'a', 'd']);
    expect(app.node('a')).toBe(a);
    expect(b.isDisposed).toBe(true);
  });

  it('skips a repeated key and says so', () => {
    const app = testApp(() =>
      Column(() =>
        ForEach(
          ['a', 'a'],
          (id) => Stack().id(id),
          (id) => id,
        ),
      ).id('list'),
    );
    expect(idsUnder(app.node('list'))).toEqual(['a']);
    expect(app.codes()).toEqual(['duplicate-key']);
  });

  it('keeps what follows an If when its branch changes', () => {
    const open = state(true);
    const app = testApp(() =>
      Column(() => {
        If(open.value, () => open.value && Stack().id('branch'));
        Stack().id('after');
      }),
    );
    const after = app.node('after');
    open.value = false;
    expect(app.node('after')).toBe(after);
    expect(app.find('branch')).toBeUndefined();
  });

  it('sees a change inside an object that was passed as an attribute', () => {
    const position = state({ x: 1, y: 2 });
    const app = testApp(() => Stack().id('a').position(position.value));
    position.value.x = 30;
    expect(app.bounds('a')).toEqual([30, 2, 0, 0]);
  });
});

describe('custom components', () => {
  it('rebuilds alone for its own state, and hears its lifecycle', () => {
    const log = [];
    const [shown, label] = [state(true), state('a')];
    let counter;
    const Counter = component(
      class extends CustomComponent<{ label: string }> {
        count = state(0);
        aboutToAppear() {
          counter = this.count;
          log.push('appear');
        }
        aboutToDisappear() {
          log.push('disappear');
        }
        build() {
          log.push(`${this.props.label}${this.count.value}`);
          (this.count.value ? Row : Column)().id('inner');
        }
      },
    );
    const app = testApp(() => {
      log.push('parent');
      if (shown.value) Counter({ label: label.value }).id('outer').padding(5);
    });
    counter.value++;
    expect(app.node('outer').children[0].typeName).toBe('Row');
    label.value = 'b';
    app.runtime.flush();
    shown.value = false;
    app.runtime.flush();
    expect(log).toEqual(['parent', 'appear', 'a0', 'a1', 'parent', 'b1', 'parent', 'disappear']);
  });
});

describe('faults', () => {
  it('keeps the last tree when a build throws, and recovers', () => {
    const step = state(0);
    const app = testApp(() => {
      if (step.value === 1) throw new Error('no stock');
      Stack().id('a').width(step.value);
    });
    step.value = 1;
    expect(app.node('a').size.width).toBe(0);
    expect(app.runtime.diagnostics.all.map((d) => d.message)).toEqual(['The build function threw: no stock']);
    step.value = 2;
    expect(app.node('a').size.width).toBe(2);
  });

  it('reports an attribute that it lacks, and applies the rest of the chain', () => {
    const app = testApp(() => Stack().id('a').sparkle(3).width(5));
    expect(app.node('a').size.width).toBe(5);
    expect(app.runtime.diagnostics.all[0].message).toContain('Stack: the attribute sparkle is not supported');
  });

  it('stops a builder that changes its own state', () => {
    const count = state(0);
    const app = testApp(() => Stack().width(count.value++));
    app.clock.advance(100);
    expect([count.value, app.clock.pending, app.codes()]).toEqual([1, 0, ['state-changed-in-build']]);
  });

  it('stops two components that keep changing each other', () => {
    const [ping, pong] = [state(0), state(0)];
    const player = (read, write) =>
      component(
        class extends CustomComponent {
          build() {
            write.value = read.value + 1;
          }
        },
      );
    const [Ping, Pong] = [player(ping, pong), player(pong, ping)];
    const app = testApp(() => [Ping(), Pong()]);
    app.clock.advance(100);
    expect([app.clock.pending, app.codes()]).toEqual([0, ['build-loop']]);
  });

  it('stops a callback that keeps resizing its own component', () => {
    const width = state(1);
    const app = testApp(() =>
      Stack()
        .width(width.value)
        .onAreaChange(() => width.value++),
    );
    app.clock.advance(100);
    expect([app.clock.pending, app.codes()]).toEqual([0, ['layout-loop']]);
  });

  it('refuses a tree that forks without end', () => {
    const Fork = component(
      class extends CustomComponent {
        build() {
          Column(() => [Fork(), Fork()]);
        }
      },
    );
    expect(testApp(() => Fork()).codes()).toEqual(['tree-too-deep']);
  });

  it('refuses a component outside a build', () => {
    expect(() => Column()).toThrow('Column was called outside a build function');
  });
});

describe('common attributes', () => {
  it('calls onAppear, onAreaChange and onDisAppear in order', () => {
    const log = [];
    const top = state(10);
    const app = testApp(() => {
      if (top.value === 0) return;
      Stack()
        .size({ width: 5, height: 5 })
        .margin({ top: top.value })
        .onAppear(() => log.push('appear'))
        .onAreaChange((_, area) => log.push(area.globalPosition.y))
        .onDisAppear(() => log.push('disappear'));
    });
    for (const next of [20, 0]) {
      top.value = next;
      app.runtime.flush();
    }
    expect(log).toEqual(['appear', 10, 20, 'disappear']);
  });

  it('lays stateStyles and an attributeModifier over the chain', () => {
    const enabled = state(true);
    const app = testApp(() =>
      Stack()
        .id('a')
        .width(1)
        .enabled(enabled.value)
        .stateStyles({ pressed: (it) => it.width(2) })
        .attributeModifier({ applyDisabledAttribute: (it) => it.width(3) }),
    );
    const widths = [
      () => app.node('a').setState('pressed', true),
      () => app.node('a').setState('pressed', false),
      () => (enabled.value = false),
    ].map((change) => {
      change();
      return app.node('a').size.width;
    });
    expect(widths).toEqual([2, 1, 3]);
  });

  it.each([
    ['#F00', 0xff0000, 1],
    ['#33ff0000', 0xff0000, 0.2],
    [0x00ff00, 0x00ff00, 1],
    [0x330000ff, 0x0000ff, 0.2],
    ['rgba(1, 2, 3, 0.5)', 0x010203, 0.5],
    ['Grey', 0x808080, 1],
  ])('reads the color %j, alpha first', (given, color, alpha) => {
    expect(parseColor(given)).toEqual({ color, alpha });
  });
});

it('passes a prop down any depth of components in one build', () => {
  const width = state(1);
  const Level = component(
    class extends CustomComponent {
      build() {
        const { left, width } = this.props;
        if (left > 0) Level({ left: left - 1, width });
        else Stack().id('leaf').width(width);
      }
    },
  );
  const app = testApp(() => Level({ left: 150, width: width.value }));
  width.value = 2;
  expect([app.node('leaf').size.width, app.codes()]).toEqual([2, []]);
});

it('takes NaN for no color', () => expect(parseColor(NaN)).toBeUndefined());
