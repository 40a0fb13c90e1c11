import { expect, test } from 'vitest';
import { pageFile, projectFiles, runProject } from '../../host/app/test-support/run-project.js';
import { collectAnswer } from '../../host/web/embeds/input/answer.js';
import { EventResult, JsResult } from '../../host/web/event-classes.js';
import { holdEngine, once } from '../../host/web/web-engine.js';
import { INDEX, page, runArkts } from './test-support/run-arkts.js';

const logs = async (code, head = '') => {
  const app = await runArkts(head + page(`aboutToAppear() { ${code} }`, ''));
  expect(app.messages()).toEqual([]);
  return app.log;
};

test("the classes of Web's events can be constructed, and their methods called", async () => {
  const code = `const result = new EventResult();
    result.setGestureEventResult(true);
    log.push(result instanceof EventResult, result instanceof JsResult, new WebResourceRequest().getRequestHeader());`;
  expect(await logs(code)).toEqual([true, false, []]);
});

test('what a Web hands to a callback is an instance of its class', () => {
  const { result } = collectAnswer(
    'gesture',
    { result: true, stopPropagation: true },
    () => {},
    () => {},
  );
  expect([result instanceof EventResult, result instanceof JsResult]).toEqual([true, false]);
});

test('webview.once waits for the first Web, also after the last has gone', () => {
  const heard = [];
  once('webInited', () => heard.push('first'));
  expect(heard).toEqual([]);
  const releases = [holdEngine()];
  once('webInited', () => heard.push('again'));
  releases.push(holdEngine());
  expect(heard).toEqual(['first']);
  for (const release of releases) release();
  holdEngine()();
  expect(heard).toEqual(['first', 'again']);
  expect(() => once('webReady', () => {})).toThrow(expect.objectContaining({ code: 401 }));
});

test('WebDataBase keeps a login for its host and realm', async () => {
  const code = `const { WebDataBase: logins } = webview;
    logins.saveHttpAuthCredentials('a.example', 'staff', 'ada', 'pw');
    log.push(logins.getHttpAuthCredentials('a.example', 'staff'), logins.getHttpAuthCredentials('a.example', 'guests'));
    logins.deleteHttpAuthCredentials();
    log.push(logins.existHttpAuthCredentials());`;
  expect(await logs(code, `import { webview } from '@kit.ArkWeb';`)).toEqual([['ada', 'pw'], [], false]);
});

test('an annotation compiles, and leaves what it marks as it is', async () => {
  const app = await runArkts({
    'ets/Author.ets': `export @interface Author { name: string = 'nobody'; }`,
    [INDEX]: `import { Author } from '../Author';
      @Author({ name: 'Ada' }) class Note { @Author read(): string { return 'plain'; } }
      ${page('', 'Text(new Note().read())')}`,
  });
  expect([app.errors, app.texts()]).toEqual([[], ['plain']]);
});

test('the router of before API 8 goes to a page and back', async () => {
  const head = `import oldRouter from '@system.router';`;
  const app = await runProject(
    projectFiles({
      'ets/pages/Index.ets':
        head +
        pageFile(
          '',
          `Text('index').id('go').onClick(() => oldRouter.push({ uri: 'pages/Next', params: { n: 3 } }))`,
        ),
      'ets/pages/Next.ets':
        head +
        pageFile(
          '',
          `Text(oldRouter.getParams().n + ' of ' + oldRouter.getLength()).id('back').onClick(() => oldRouter.back())`,
        ),
    }),
  );
  app.click('go');
  await app.shows('3 of 2');
  app.click('back');
  await app.shows('index');
});

test("a component's diagnostic names the line of its statement", async () => {
  const app = await runArkts(page('', `Text('a')\nText('b').sparkle(true)`));
  expect(app.messages()).toEqual([
    expect.stringMatching(/^ets\/pages\/Index\.ets:5: Text: the attribute sparkle /),
  ]);
});
