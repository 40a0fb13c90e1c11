// A page's files and the sandbox, in an ArkTS app.
import { expect, test } from '../../tooling/testing/index.js';
import { tempFolder } from '../../tooling/test-support/temp-folder.js';

const INDEX = `import { webview } from '@kit.ArkWeb';

@Entry
@Component
struct Index {
  @State note: string = '';
  web: webview.WebviewController = new webview.WebviewController();
  folder: string = getContext(this).filesDir;

  listen() {
    const delegate = new webview.WebDownloadDelegate();
    delegate.onBeforeDownload((item) => item.start(this.folder + '/' + item.getSuggestedFileName()));
    delegate.onDownloadFinish((item) => { this.note += ' saved ' + item.getReceivedBytes(); });
    delegate.onDownloadFailed((item) => { this.note += ' failed ' + item.getLastErrorCode(); });
    this.web.setDownloadDelegate(delegate);
  }

  build() {
    Column() {
      Text('Note' + this.note)
      Button('Finish').onClick(async () => {
        webview.WebStorage.deleteAllData();
        this.note = ' ' + await this.web.storeWebArchive(this.folder, true);
      })
      Web({ src: $rawfile('page.html'), controller: this.web })
        .domStorageAccess(true)
        .defaultTextEncodingFormat('KOI8-R')
        .onControllerAttached(() => this.listen())
        .onShowFileSelector((event) => { event.result.handleFileList([this.folder + '/made.txt']); return true; })
    }
  }
}`;

const PAGE = `<!doctype html><meta name="viewport" content="width=device-width"><p>\xDE\xC1\xCA</p>
<p><a download="made.txt" id="made">Save</a> <a download href="data.bin">Fetch</a></p>
<input type="file" onchange="files[0].text().then((text) => (told.textContent = files[0].type + ' ' + text))"><p id="told"></p>
<script>made.href = URL.createObjectURL(new Blob(['hello'])); localStorage.kept = 1</script>`;

test('downloads go to the sandbox, and its files go to a file input', async ({ app, page }) => {
  const cleanUps = [];
  const files = {
    'ets/pages/Index.ets': INDEX,
    'resources/rawfile/page.html': Buffer.from(PAGE, 'latin1'),
    'resources/rawfile/data.bin': 'abc',
  };
  await app.open(tempFolder(files, (step) => cleanUps.push(step)));
  const web = page.frameLocator('same-layer-web > iframe');
  await expect(web.getByText('чай')).toBeVisible();
  await web.getByText('Save').click();
  await expect(page.getByText('Note saved 5')).toBeAttached();
  await web.getByText('Fetch').click();
  await expect(page.getByText('Note saved 5 saved 3')).toBeAttached();
  await web.locator('input').click();
  await expect(web.getByText('text/plain hello')).toBeVisible();

  await page.evaluate(() => localStorage.setItem('same-layer:other', 'kept'));
  await page.getByRole('button', { name: 'Finish' }).click();
  const path = (await page.getByText('page.mht').textContent()).replace('Note ', '');
  expect(Buffer.from(await app.file(path)).toString()).toContain('Content-Type: multipart/related');
  expect(await page.evaluate(() => [localStorage.kept, localStorage['same-layer:other']])).toEqual([
    undefined,
    'kept',
  ]);
  for (const step of cleanUps) await step();
});
