import { expect, test } from 'vitest';
import { FlexDirection, FlexWrap } from '../base/alignment.js';
import { Flex } from '../components/basic/flex.js';
import { Stack } from '../components/basic/stack.js';
import { testApp } from '../test-support/test-app.js';

function lineCount(length: number, count: number, { share = 100 / count, vertical = false, space = 0 } = {}) {
  const [main, cross] = vertical ? ['height', 'width'] : ['width', 'height'];
  const each = space ? (length - space * (count - 1)) / count : `${share}%`;
  const app = testApp(() =>
    Flex(
      {
        wrap: FlexWrap.Wrap,
        direction: vertical ? FlexDirection.Column : FlexDirection.Row,
        space: { main: space },
      },
      () => {
        for (let index = 0; index < count; index++) Stack().size({ [main]: each, [cross]: 10 });
      },
    )
      .id('flex')
      .size({ [main]: length }),
  );
  return new Set(app.node('flex').children.map(({ offset }) => (vertical ? offset.x : offset.y))).size;
}

test.each([412, 375, 360.4, 393.33, 1280])('equal shares of %s fit in one line', (length) => {
  for (let count = 2; count <= 13; count++)
    for (const options of [{}, { vertical: true }, { space: 3.3 }])
      expect(lineCount(length, count, options), `${count} ${JSON.stringify(options)}`).toBe(1);
});

test('a line that is a little too full still wraps', () => {
  expect(lineCount(412, 10, { share: 10.01 })).toBe(2);
});
