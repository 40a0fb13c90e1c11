// What the browser does by itself for an ordinary element must also happen for a tag.
import { expect, RED, tag, test } from './rig.js';

const SMALL = 'width:200px;height:150px';

async function mouseDrag({ mouse }, from, to) {
  await mouse.move(...from);
  await mouse.down();
  await mouse.move(...to, { steps: 4 });
  await mouse.move(...to);
  await mouse.up();
}

test('a tap that is handed back dismisses popovers and dialogs, and a kept one does not', async ({
  page,
  rig,
}) => {
  await rig.open(
    `${tag('t', SMALL)}<div id="menu" popover>Menu</div><dialog id="note" closedby="any">Note</dialog>`,
  );
  const areOpen = () => rig.inPage('return [menu.matches(":popover-open"), note.open]');
  await rig.inPage('note.show(); menu.showPopover()');
  await page.touchscreen.tap(100, 100);
  await rig.expectLog('gesture', ['type'], [[0], [1]]);
  expect(await areOpen()).toEqual([true, true]);
  await rig.answer([false]);
  await page.touchscreen.tap(100, 100);
  await expect.poll(areOpen).toEqual([false, false]);
});

test('the page gets hover, its own mouse drags and HTML drops over a tag', async ({ page, rig }) => {
  await rig.open(
    `<div style="height:20px" onmousedown="event.preventDefault()"></div>
    <div draggable="true" style="height:20px" ondragstart="event.dataTransfer.setData('text/plain', 'card')">Card</div>
    <div style="padding:10px;width:200px" onmouseenter="notes.push('enter')" onmouseleave="notes.push('leave')"
      ondragover="event.preventDefault()" ondrop="notes.push(event.dataTransfer.getData('text/plain') + ' on ' + event.target.id)">
      ${tag('t', SMALL, `onmouseover="notes.push('over')"`)}</div>
    <script>notes = []; onmouseup = (event) => notes.push('up at ' + event.clientY)</script>`,
    { answer: [false] },
  );
  const takeNotes = async (...expected) => {
    await expect.poll(() => rig.inPage('return notes')).toEqual(expected);
    await rig.inPage('notes.length = 0');
  };
  for (const x of [400, 215, 100, 215, 400]) await page.mouse.move(x, 100);
  await takeNotes('enter', 'over', 'leave');
  await mouseDrag(page, [100, 10], [100, 100]);
  await takeNotes('over', 'enter', 'up at 100');
  await mouseDrag(page, [20, 30], [100, 100]);
  await expect.poll(() => rig.inPage('return notes')).toContain('card on t');
});

test('a tag shows and takes input in full screen', async ({ page, rig, stage }) => {
  await rig.open(`<div id="player" style="background:#000">${tag('t', SMALL)}
    <button style="width:100px;height:50px" onclick="player.requestFullscreen()"></button></div>`);
  await page.mouse.click(30, 170);
  await stage.shows(600, 400, [0, 0, 0]);
  await stage.shows(100, 100, RED);
  await page.touchscreen.tap(100, 100);
  await rig.expectLog('gesture', ['type'], [[0], [1]]);
});

test('a drag from a tag turns a snapping feed by one page, or springs back', async ({ rig }) => {
  const pages = ['a', 'b', 'c', 'd'].map((id) => tag(id, 'scroll-snap-align:start')).join('');
  await rig.open(
    `<div id="feed" style="height:400px;overflow:auto;scroll-snap-type:y mandatory">${pages}</div>`,
    { answer: [false] },
  );
  const restsAt = (offset) =>
    expect
      .poll(() => rig.inPage('return [feed.scrollTop, feed.getAnimations().length]'))
      .toEqual([offset, 0]);
  await rig.drag([100, 380], [0, -300]);
  await restsAt(400);
  await rig.settle();
  await rig.drag([100, 380], [0, -100]);
  await restsAt(400);
});

test('with two buttons held, each gets the Move', async ({ page, rig }) => {
  await rig.open(tag('t'), { mouse: true });
  await page.mouse.move(100, 100);
  for (const button of ['left', 'middle']) await page.mouse.down({ button });
  await page.mouse.move(120, 100);
  await expect
    .poll(async () => (await rig.log('mouse', 'action', 'button')).slice(2))
    .toEqual([
      [3, 1],
      [3, 4],
    ]);
});

test('a press that is handed back drags the draggable element round a tag, and a kept one does not', async ({
  page,
  rig,
}) => {
  await rig.open(
    `<div draggable="true" style="width:200px" ondragstart="event.dataTransfer.setData('text/plain', 'card')"
      ondragend="notes.push('end')">${tag('t', SMALL)}</div>
    <div style="height:200px" ondragover="event.preventDefault()" ondrop="notes.push(event.dataTransfer.getData('text/plain'))"></div>
    <script>notes = []</script>`,
  );
  await mouseDrag(page, [50, 50], [50, 250]);
  await rig.answer([false]);
  await mouseDrag(page, [50, 50], [50, 250]);
  await expect.poll(() => rig.inPage('return notes')).toEqual(['card', 'end']);
});
