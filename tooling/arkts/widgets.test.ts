import { expect, test } from 'vitest';
import { page, runArkts } from './test-support/run-arkts.js';

test('pickers bind both ways, shapes are components and values, and a Gauge takes a builder', async () => {
  const app = await runArkts(
    page(
      `@State date: Date = new Date(2024, 0, 31)
       @State size1: number = 10
       @Builder foot() { Row().width(this.size1).height(10).id('foot') }`,
      `DatePicker({ selected: $$this.date }).id('date')
       Row().id('day' + this.date.getDate()).onClick(() => this.date.setMonth(4))
       Shape() { Circle({ width: 20, height: 20 }).id('circle') }.onClick(() => log.push(new Circle() !== undefined)).id('shape')
       Gauge({ value: 1 }) { Row() }.description(this.foot).width(100).height(100)`,
    ),
  );
  const picker = app.node('date');
  picker.turn(0, 1);
  picker.settled();
  app.click('day29');
  app.runtime.flush();
  app.click('shape');
  expect([picker.rowOf(0, 0).label, app.log]).toEqual(['May', [true]]);
  expect([app.bounds('circle')[2], app.bounds('foot')[2], app.codes()]).toEqual([20, 10, []]);
});

test('a content modifier takes a wrapped builder, which follows the control', async () => {
  const app = await runArkts(
    `class Lamp implements ContentModifier<ToggleConfiguration> {
       applyContent(): WrappedBuilder<[ToggleConfiguration]> { return wrapBuilder(lamp) }
     }
     @Builder function lamp(config: ToggleConfiguration) {
       Row().id('lamp').width(config.isOn ? 20 : 10).onClick(() => config.triggerChange(true))
     }
     ${page('', 'Toggle({ type: ToggleType.Switch }).contentModifier(new Lamp())')}`,
  );
  const before = app.bounds('lamp')[2];
  app.click('lamp');
  app.clock.advance(50);
  expect([before, app.bounds('lamp')[2], app.codes()]).toEqual([10, 20, []]);
});
