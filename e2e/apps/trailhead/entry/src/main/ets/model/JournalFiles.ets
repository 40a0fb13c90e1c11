import { fileIo } from '@kit.CoreFileKit';

/** No server has this name. The app answers for it. */
export const JOURNAL_ORIGIN: string = 'https://journal.trailhead.invalid';

const MEDIA_TYPES: Record<string, string> = { 'js': 'text/javascript', 'css': 'text/css' };

/** Answers from the raw files. An address with no file ending is one of the page's own routes. */
export function answerJournal(url: string): WebResourceResponse | null {
  if (!url.startsWith(`${JOURNAL_ORIGIN}/`)) {
    return null;
  }
  const path = url.slice(JOURNAL_ORIGIN.length + 1).split('?')[0];
  const type: string | undefined = MEDIA_TYPES[path.split('.').pop() ?? ''];
  const response = new WebResourceResponse();
  response.setResponseData($rawfile(`journal/${type ? path : 'index.html'}`));
  response.setResponseMimeType(type ?? 'text/html');
  response.setResponseEncoding('utf-8');
  response.setResponseCode(200);
  response.setReasonMessage('OK');
  return response;
}

/** Copies the journal into the sandbox, as an app does with a downloaded update. Gives its folder. */
export function installJournal(context: Context): string {
  const manager = context.resourceManager;
  const assets = manager.getRawFileListSync('journal/assets').map((name: string) => `assets/${name}`);
  const folder = `${context.filesDir}/journal`;
  if (!fileIo.accessSync(`${folder}/assets`)) {
    fileIo.mkdirSync(`${folder}/assets`, true);
  }
  for (const name of ['index.html', ...assets]) {
    const mode = fileIo.OpenMode.CREATE | fileIo.OpenMode.WRITE_ONLY | fileIo.OpenMode.TRUNC;
    const file = fileIo.openSync(`${folder}/${name}`, mode);
    fileIo.writeSync(file.fd, manager.getRawFileContentSync(`journal/${name}`).buffer as ArrayBuffer);
    fileIo.closeSync(file);
  }
  return folder;
}
