import { expect, test } from '../support/stage.js';

test('mirror nodes carry role, name and state, lie over their pixels, and take real input', async ({
  page,
  stage,
}) => {
  await stage.mount((sl) => {
    const count = sl.state(0);
    return () =>
      sl
        .Column({ space: 10 }, () => {
          sl.Button('Add')
            .width(100)
            .height(40)
            .margin({ left: 20, top: 30 })
            .onClick(() => count.value++);
          sl.Text(`<b>Count</b> ${count.value}`);
          sl.Button('Off').enabled(false);
          sl.Button(() => sl.Text('From a child'));
          sl.Button('x').accessibilityText('Close').accessibilityDescription('Closes the card');
          sl.Text('Decoration').accessibilityLevel('no');
          sl.Text('Hidden').visibility(sl.Visibility.Hidden);
          sl.Row(() => [sl.Text('Price'), sl.Text('12')]).accessibilityGroup(true);
          sl.Row(() => sl.Text('Secret')).accessibilityLevel('no-hide-descendants');
        })
        .alignItems(sl.HorizontalAlign.Start);
  });
  const add = page.getByRole('button', { name: 'Add' });
  expect(await add.boundingBox()).toEqual({ x: 20, y: 30, width: 100, height: 40 });
  await add.click();
  await add.evaluate((mirrorNode) => mirrorNode.click());
  await expect(page.locator('#app')).toMatchAriaSnapshot(`
    - button "Add"
    - text: <b>Count</b> 2
    - button "Off" [disabled]
    - button "From a child"
    - button "Close"
    - text: Price 12`);
  await expect(page.getByRole('button', { name: 'Close' })).toHaveAccessibleDescription('Closes the card');
  await expect(page.getByText(/Decoration|Hidden|Secret/)).toHaveCount(0);
});

test('a repaint that changes nothing for the mirror writes nothing to it', async ({ page, stage }) => {
  await stage.mount((sl) => {
    window.color = sl.state('#ff0000');
    return () =>
      sl
        .Column(() => [sl.Button('One'), sl.Text('Two')])
        .width(200)
        .height(200)
        .backgroundColor(color.value);
  });
  await page.evaluate(() => {
    window.writes = 0;
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver((records) => (writes += records.length)).observe(
      document.getElementById('app'),
      everything,
    );
    color.value = '#0000ff';
  });
  await stage.shows(5, 190, [0, 0, 255]);
  expect(await page.evaluate(() => writes)).toBe(0);
});

test('DOM focus and component focus follow each other', async ({ page, stage }) => {
  await stage.mount((sl) => {
    window.log = [];
    window.shown = sl.state(true);
    document.body.insertAdjacentHTML(
      'afterbegin',
      '<button style="position:absolute;right:0;z-index:1">Outside</button>',
    );
    const button = (id) =>
      sl
        .Button(id)
        .id(id)
        .onFocus(() => log.push(`+${id}`))
        .onBlur(() => log.push(`-${id}`));
    return () =>
      sl.Row(() => {
        button('a').defaultFocus(true);
        if (shown.value) button('b').key('b');
      });
  });
  const button = (name) => page.getByRole('button', { name, exact: true });
  await expect(button('a')).toBeFocused();
  await button('b').focus();
  await page.evaluate(() => app.uiContext.getFocusController().requestFocus('a'));
  await expect(button('a')).toBeFocused();
  await button('b').focus();
  await page.evaluate(() => (shown.value = false));
  await expect(button('a')).toBeFocused();
  await button('Outside').click();
  await expect.poll(stage.log).toEqual(['+a', '-a', '+b', '-b', '+a', '-a', '+b', '-b', '+a', '-a']);
});
