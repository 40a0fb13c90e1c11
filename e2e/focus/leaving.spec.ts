import { expect, test } from '../support/stage.js';

test('a field in a tag loses the focus to a press that the page cancels, and when it is hidden or disabled', async ({
  page,
  stage,
}) => {
  stage.serve(
    '/page.html',
    `<body style="margin:0"><embed type="native/field" style="display:block;width:200px;height:40px">
    <div style="height:200px" ontouchstart="event.preventDefault()" onmousedown="event.preventDefault()"></div>`,
  );
  await stage.mount((sl) => {
    const controller = new sl.WebviewController();
    const round = (window.round = sl.state({ visibility: 0, enabled: true }));
    const field = () =>
      sl
        .TextInput()
        .backgroundColor('#ff0000')
        .borderRadius(0)
        .onFocus(() => log.push('focus'))
        .onBlur(() => log.push('blur'))
        .onChange((text) => log.push(text));
    return () =>
      sl
        .Column(() =>
          sl
            .Web({ src: '/page.html', controller })
            .enableNativeEmbedMode(true)
            .nativeComponents({ '*': field }),
        )
        .visibility(round.value.visibility)
        .enabled(round.value.enabled);
  });
  const change = (to) =>
    page.evaluate((changes) => void (round.value = { visibility: 0, enabled: true, ...changes }), to);
  const ways = [
    () => page.touchscreen.tap(100, 150),
    () => page.mouse.click(100, 150),
    () => change({ visibility: 2 }),
    () => change({ enabled: false }),
    () => page.evaluate(() => void (frames[0].document.body.style.visibility = 'hidden')),
    () => page.evaluate(() => void (frames[0].document.body.inert = true)),
  ];
  for (const leave of ways) {
    await change({});
    await page.evaluate(() => frames[0]?.document.body?.style.removeProperty('visibility'));
    await page.evaluate(() => new Promise(requestAnimationFrame).then(() => (log.length = 0)));
    await stage.shows(190, 20, [255, 0, 0]);
    await page.touchscreen.tap(100, 20);
    await expect.poll(stage.log).toEqual(['focus']);
    await leave();
    await expect.poll(stage.log, String(leave)).toEqual(['focus', 'blur']);
    await page.keyboard.type('a');
    expect(await stage.log()).toEqual(['focus', 'blur']);
  }
});
