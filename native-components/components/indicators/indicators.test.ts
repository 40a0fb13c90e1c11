import { expect, onTestFinished, test, vi } from 'vitest';
import * as sl from '../../../host/index.js';
import { operate } from '../controls/test-support/operate.js';
import { withImages } from '../controls/test-support/with-images.js';
import { formatClock } from './clock-format.js';

test.each([
  [{ values: [30, -5, 20] }, [0.3, 0, 0.2]],
  [{ values: [1, 3], max: 0 }, [0.25, 0.75]],
  [{ values: [80, 80, 5] }, [0.8, 0.2, 0]],
  [{ values: [0], max: -1 }, [0]],
  [{ values: Array(12).fill(10) }, Array(9).fill(0.1)],
])('a DataPanel of %j shows its shares', (options, shares) => {
  expect(operate(() => sl.DataPanel(options).id('panel')).node('panel').shares).toEqual(shares);
});

test('a Gauge points along its arc, mends bad limits, and places its description at the foot', () => {
  const ui = operate(() => {
    sl.Gauge({ value: 0, min: -50, max: 50 }, () =>
      sl.Row().size({ width: '50%', height: '50%' }).id('middle'),
    )
      .startAngle(210)
      .endAngle(150)
      .description(() => sl.Row().size({ width: '100%', height: '100%' }).id('foot'))
      .size({ width: 200, height: 100 })
      .id('gauge');
    sl.Gauge({ value: 500, min: 9, max: 1 }).id('bad');
  });
  expect(ui.node('gauge').pointerAngle).toBe(360);
  expect([ui.bounds('middle'), ui.bounds('foot')]).toEqual([
    [75, 25, 50, 50],
    [77.8, 74.6, 44.4, 25.4],
  ]);
  expect(ui.aria('bad')).toEqual({ valuenow: 0, valuemin: 0, valuemax: 100 });
});

test('a QRCode encodes no more than 512 characters, and nothing for no content', () => {
  const content = sl.state('hello');
  const ui = operate(() => sl.QRCode(content.value).id('code'));
  const modulesOf = (text) => ((content.value = text), ui.node('code').modules);
  expect([ui.bounds('code'), modulesOf('hello').length]).toEqual([[0, 0, 240, 240], 21]);
  expect(modulesOf('码'.repeat(5000))).toEqual(modulesOf('码'.repeat(512)));
  expect(modulesOf('码'.repeat(511))).not.toEqual(modulesOf('码'.repeat(512)));
  expect(modulesOf('')).toEqual([]);
});

test.each([
  ['', 'en-US', '5:00:04 PM'],
  ['', 'zh-CN', '下午 5:00:04'],
  ['yyyy/M/d aa HH:mm', 'en-US', '2023/2/4 17:00'],
  ['EEEE, MMM dd', 'en-US', 'Saturday, February 04'],
  ['mm:ss.SS', 'en-US', '00:04.53'],
  ['q', 'en-US', '2023/02/04 5:00:04.536 PM'],
])('the clock format "%s" in %s gives %s', (format, language, text) => {
  expect(formatClock(new Date('2023-02-04T17:00:04.536Z'), format, language)).toBe(text);
});

test('a TextClock ticks each second in its zone, while its controller lets it', () => {
  const [controller, log, start] = [new sl.TextClockController(), [], Date.UTC(2024, 0, 1)];
  let elapsed = () => 0;
  const now = vi.spyOn(Date, 'now').mockImplementation(() => start + elapsed());
  onTestFinished(() => now.mockRestore());
  const ui = operate(() =>
    sl
      .TextClock({ timeZoneOffset: -8, controller })
      .format('HH:mm:ss')
      .onDateChange((seconds) => log.push(seconds - start / 1000))
      .id('clock'),
  );
  elapsed = () => ui.clock.now();
  ui.wait(2500);
  controller.stop();
  ui.wait(3000);
  expect(ui.node('clock').block.lines).toEqual(['08:00:02']);
  controller.start();
  expect([ui.node('clock').block.lines, log]).toEqual([['08:00:05'], [0, 1, 2, 5]]);
});

test('a TextTimer counts down in the unit of its format, pauses, ends at zero and resets', () => {
  const [controller, log] = [new sl.TextTimerController(), []];
  const ui = operate(() => {
    sl.TextTimer({ isCountDown: true, count: 3000, controller })
      .format('mm:ss')
      .onTimer((_utc, elapsed) => log.push(elapsed))
      .id('timer');
    sl.TextTimer({ isCountDown: true, count: -1 }).format('yy').id('bad');
  });
  const shown = (id = 'timer') => ui.node(id).block.lines[0];
  controller.start();
  ui.wait(1500);
  controller.pause();
  ui.wait(5000);
  expect([shown(), shown('bad')]).toEqual(['00:02', '00:01:00.00']);
  controller.start();
  ui.wait(5000);
  expect([shown(), log]).toEqual(['00:00', [1, 2, 3]]);
  controller.reset();
  expect(shown()).toBe('00:03');
});

test('an ImageAnimator plays its frames, pauses, repeats and holds the last', () => {
  const [status, log] = [sl.state(sl.AnimationStatus.Running), []];
  const ui = withImages(() => {
    const animator = sl
      .ImageAnimator()
      .images(['a', 'b', 'c'].map((src) => ({ src })))
      .duration(900)
      .iterations(2)
      .state(status.value)
      .id('film');
    for (const event of ['onStart', 'onPause', 'onRepeat', 'onCancel', 'onFinish'])
      animator[event](() => log.push(event));
  });
  const frameAfter = (ms, next = status.value) => {
    status.value = next;
    ui.runtime.flush();
    ui.wait(ms);
    return ui.node('film').frameIndex;
  };
  const { Paused, Running, Initial } = sl.AnimationStatus;
  expect([frameAfter(450), frameAfter(900, Paused), frameAfter(600, Running), frameAfter(2000)]).toEqual([
    1, 1, 0, 2,
  ]);
  expect(log).toEqual(['onStart', 'onPause', 'onStart', 'onRepeat', 'onFinish']);
  expect(frameAfter(0, Initial)).toBe(0);
});

test('frames with durations of their own play in reverse, and FillMode.None goes back to the first shown', () => {
  const images = [
    { src: 'a', duration: 100 },
    { src: 'b', duration: 500 },
  ];
  const ui = withImages(() =>
    sl
      .ImageAnimator()
      .images(images)
      .reverse(true)
      .fillMode(sl.FillMode.None)
      .state(sl.AnimationStatus.Running)
      .id('film'),
  );
  const frames = [400, 160, 400].map((ms) => (ui.wait(ms), ui.node('film').frameIndex));
  expect(frames).toEqual([1, 0, 1]);
});
