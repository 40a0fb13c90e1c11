import { expect, it } from 'vitest';
import { KeyCode, KeyType } from '../../host/index.js';
import { KeyRouter } from '../../native-components/focus/key-router.js';
import { BackKey } from '../../native-components/tree/back-key.js';
import { page, runArkts } from './test-support/run-arkts.js';

const PROGRAM = `@CustomDialog struct Ask {
  other?: CustomDialogController
  controller?: CustomDialogController
  @Link count: number
  build() { Text(\`asked \${this.count} \${this.other}\`).id('yes').onClick(() => { this.count++; this.controller?.close() }) }
}
${page(
  `@State count: number = 0
   dialog: CustomDialogController = new CustomDialogController({ builder: Ask({ count: $count }), cancel: () => log.push('cancel') })`,
  `Text('page ' + this.count).id('open').onClick(() => this.dialog.open())`,
)}`;

it('a @CustomDialog opens, writes through its @Link, and closes itself', async () => {
  const app = await runArkts(PROGRAM);
  expect(app.texts()).toEqual(['page 0']);
  app.click('open');
  app.click('open');
  expect(app.texts()).toEqual(['page 0', 'asked 0 undefined']);
  app.click('yes');
  app.clock.advance(500);
  expect([app.texts(), app.log, app.messages()]).toEqual([['page 1'], [], []]);
});

it('Esc cancels a dialog, which can then be opened again', async () => {
  const app = await runArkts(PROGRAM);
  app.click('open');
  app.runtime
    .service(KeyRouter)
    .press({ type: KeyType.Down, keyCode: KeyCode.KEYCODE_ESCAPE }, app.runtime.hostScene);
  app.clock.advance(500);
  expect([app.texts(), app.log]).toEqual([['page 0'], ['cancel']]);
  app.click('open');
  expect(app.texts()).toHaveLength(2);
});

it('popups take builders, and write their flags back through $$ and !!', async () => {
  const app = await runArkts(`import { promptAction, LevelMode } from '@kit.ArkUI';
    @Component struct Inner { @Consume word: string; build() { Text(this.word) } }
    ${page(
      `@State sheet: boolean = true
       @State cover: boolean = true
       @Provide word: string = 'provided'
       @Builder inner() { Inner() }
       @Builder named(name: string) { Text(name) }`,
      `Text(this.sheet + ' ' + this.cover).id('ask')
         .bindSheet($$this.sheet, this.inner, { showClose: false })
         .bindContentCover(this.cover!!, this.named('cover'))
         .onClick(() => promptAction.openCustomDialog({ builder: () => { this.named('dialog') }, levelMode: LevelMode.OVERLAY }))`,
    )}`);
  expect(app.texts()).toEqual(['true true', 'provided', 'cover']);
  const back = () => {
    app.runtime.service(BackKey).press();
    app.clock.advance(500);
    return app.texts();
  };
  expect([back(), back()]).toEqual([['true false', 'provided'], ['false false']]);
  app.click('ask');
  expect([app.texts(), app.messages()]).toEqual([['false false', 'dialog'], []]);
});
