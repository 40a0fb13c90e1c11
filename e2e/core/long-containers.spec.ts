import { expect, test } from '../support/stage.js';

const [RED, GREEN, BLUE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

test('a long container that has rested still shows, and follows its own changes, scrolling and removal', async ({
  stage,
  page,
}) => {
  await stage.mount((sl) => {
    const [title, color, count, shown] = [sl.state('a'), sl.state('#ff0000'), sl.state(300), sl.state(true)];
    const scroller = new sl.Scroller();
    Object.assign(window, { title, color, count, shown, scroller });
    const row = (n) =>
      sl
        .Text(`row ${n}`)
        .size({ width: 200, height: 40 })
        .backgroundColor(n === 0 ? color.value : n === 250 ? '#0000ff' : '#eee');
    const rows = () => sl.Column(() => sl.ForEach([...Array(count.value).keys()], row));
    return () =>
      sl.Column(() => {
        sl.Text(`title ${title.value}`).size({ width: 200, height: 20 });
        if (shown.value) sl.Scroll(scroller, rows).height(200);
      });
  });
  const set = (name, value) => page.evaluate(([key, next]) => void (window[key].value = next), [name, value]);
  const rows = page.getByText(/^row \d+$/);
  await set('title', 'b');
  await expect(page.getByText('title b')).toBeAttached();
  await stage.shows(150, 40, RED);
  await expect(rows).toHaveCount(300);

  await set('color', '#00ff00');
  await stage.shows(150, 40, GREEN);
  await page.evaluate(() => window.scroller.scrollTo({ xOffset: 0, yOffset: 250 * 40 }));
  await stage.shows(150, 40, BLUE);
  expect(await page.getByText('row 250').boundingBox()).toMatchObject({ x: 0, y: 20 });

  await set('count', 3);
  await expect(rows).toHaveText(['row 0', 'row 1', 'row 2']);
  await set('shown', false);
  await expect(rows).toHaveCount(0);
});
