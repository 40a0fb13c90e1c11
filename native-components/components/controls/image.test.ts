import { expect, test } from 'vitest';
import { state } from '../../building/state.js';
import { Scroll } from '../containers/scroll.js';
import { ImageSpanAlignment } from '../../text/paragraph-types.js';
import { Span } from '../text/span.js';
import { Text } from '../text/text.js';
import { fitImage, ImageFit } from '../../paint/pictures/image-fit.js';
import { ImageRepeat } from '../../paint/pictures/paint-image.js';
import { Image, ImageContent, ImageSpan } from './image.js';
import { withImages } from './test-support/with-images.js';

test.each([
  [ImageFit.Cover, [-25, 0, 100, 50]],
  [ImageFit.Contain, [0, 12.5, 50, 25]],
  [ImageFit.Fill, [0, 0, 50, 50]],
  [ImageFit.None, [5, 15, 40, 20]],
  [ImageFit.ScaleDown, [5, 15, 40, 20]],
  [ImageFit.BOTTOM_END, [10, 30, 40, 20]],
])('objectFit %s puts it at %j', (fit, expected) => {
  const { x, y, width, height } = fitImage(
    { width: 40, height: 20 },
    { x: 0, y: 0, width: 50, height: 50 },
    fit,
  );
  expect([x, y, width, height]).toEqual(expected);
});

test.each([
  ['a width', (image) => image.width(60), [60, 30]],
  ['a height', (image) => image.height(60), [120, 60]],
  ['a width and fitOriginalSize', (image) => image.width(60).fitOriginalSize(true), [60, 30]],
  ['fitOriginalSize', (image) => image.fitOriginalSize(true), [100, 50]],
])('with %s it keeps its proportions', async (_name, style, size) => {
  const app = withImages(() => style(Image('a.png').id('it')), 2);
  await app.load('a.png');
  expect(app.bounds('it').slice(2)).toEqual(size);
});

test('onComplete gives sizes in px, after layout', async () => {
  const log = [];
  const app = withImages(
    () =>
      Image('a.png')
        .width(50)
        .onComplete((event) => log.push(event)),
    2,
  );
  await app.load('a.png');
  const sizes = { width: 200, height: 100, componentWidth: 100, componentHeight: 50, contentWidth: 100 };
  expect(log).toMatchObject([0, 1].map((loadingStatus) => ({ ...sizes, loadingStatus })));
});

test.each([
  ['what Cover leaves in view', (image) => image, [0, 0, 50, 50]],
  [
    'a smaller sourceSize',
    (image) => image.objectFit(ImageFit.None).sourceSize({ width: 20, height: 10 }),
    [15, 20, 20, 10],
  ],
  [
    'no larger sourceSize',
    (image) => image.objectFit(ImageFit.Contain).sourceSize({ width: 900, height: 900 }),
    [0, 12.5, 50, 25],
  ],
])('the content in onComplete is %s', async (_name, style, expected) => {
  let last;
  const app = withImages(() =>
    style(Image('a.png').size({ width: 50, height: 50 })).onComplete((event) => (last = event)),
  );
  await app.load('a.png');
  expect([last.contentOffsetX, last.contentOffsetY, last.contentWidth, last.contentHeight]).toEqual(expected);
});

test.each([
  ['a.png', 50, []],
  ['a.svg', 25, ['not-for-svg']],
])('objectRepeat on %s covers a height of %d', async (source, height, codes) => {
  let last;
  const app = withImages(() =>
    Image(source)
      .size({ width: 50, height: 50 })
      .objectFit(ImageFit.Contain)
      .objectRepeat(ImageRepeat.XY)
      .onComplete((event) => (last = event)),
  );
  await app.load(source);
  expect([last.contentHeight, app.codes()]).toEqual([height, codes]);
});

test('with no size it fills its room, and along a scroller keeps its proportions', async () => {
  const [boxed, scrolled] = [
    withImages(() => Image('a.png').id('it')),
    withImages(() => Scroll(() => Image('a.png').id('it'))),
  ];
  await Promise.all([boxed.load('a.png'), scrolled.load('a.png')]);
  expect([boxed.bounds('it').slice(2), scrolled.bounds('it').slice(2)]).toEqual([
    [400, 400],
    [400, 200],
  ]);
});

test('syncLoad shows no alt while it waits', async () => {
  const app = withImages(() => Image('a.png').alt('wait.png').syncLoad(true).autoResize(true).id('it'));
  await app.load('wait.png');
  expect(app.node('it').picture).toBeUndefined();
  await app.fail('a.png');
  expect([app.node('it').picture.url, app.codes()]).toEqual(['wait.png', ['image-failed']]);
});

test('ImageContent.EMPTY clears it', async () => {
  const src = state('a.png');
  const app = withImages(() => Image(src.value).id('it'));
  await app.load('a.png');
  src.value = ImageContent.EMPTY;
  expect([app.node('it').picture, app.codes()]).toEqual([undefined, []]);
});

test('a colorFilter that is not 20 numbers is reported', async () => {
  const app = withImages(() => Image('a.png').colorFilter([1, 0, 0]));
  await app.load('a.png');
  expect(app.codes()).toEqual(['bad-value']);
});

test('alt shows until the image has loaded', async () => {
  const app = withImages(() => Image('a.png').alt('wait.png').id('it'));
  await app.load('wait.png');
  expect(app.node('it').picture.url).toBe('wait.png');
  await app.load('a.png');
  expect(app.node('it').picture.url).toBe('a.png');
});

test('a slow image does not replace a later one', async () => {
  const [src, log] = [state('slow.png'), []];
  const app = withImages(() =>
    Image(src.value)
      .id('it')
      .onComplete(({ loadingStatus }) => log.push(loadingStatus)),
  );
  src.value = 'quick.png';
  app.runtime.flush();
  await app.load('quick.png');
  await app.load('slow.png');
  expect([app.node('it').picture.url, log]).toEqual(['quick.png', [0, 1]]);
});

test('a failure goes to onError, or else to the diagnostics, and takes room to be seen', async () => {
  const log = [];
  const app = withImages(() => [
    Image('a.png')
      .id('it')
      .onError(({ message }) => log.push(message)),
    Image('b.png'),
  ]);
  await app.fail('a.png');
  expect([log, app.codes(), app.bounds('it')]).toEqual([
    ['a.png could not be loaded: it is missing.'],
    [],
    [0, 0, 48, 48],
  ]);
  await app.fail('b.png');
  expect(app.codes()).toEqual(['image-failed']);
});

test('an ImageSpan flows with the text and makes its line taller', () => {
  const app = withImages(() =>
    Text(() => {
      Span('ab');
      ImageSpan('a.png').size({ width: 30, height: 50 }).verticalAlign(ImageSpanAlignment.CENTER).id('image');
      Span('c').id('after');
    }).id('text'),
  );
  expect([app.bounds('text'), app.bounds('image'), app.bounds('after')[0]]).toEqual([
    [0, 0, 54, 50],
    [16, 0, 30, 50],
    46,
  ]);
});
