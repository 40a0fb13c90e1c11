import { fromBase64 } from '../../../native-components/base/base64.js';
import { activeRuntime } from '../../../native-components/tree/active-runtime.js';
import { askTest, type Questions } from '../../app/system/questions.js';
import { logSystemCall } from '../../app/system/system-log.js';
import { appSandbox } from '../../sandbox/app-sandbox.js';
import { FileError } from '../../sandbox/file-error.js';
import { MEBIBYTE, MOST_BYTES } from '../../sandbox/limits.js';
import { MEDIA_ROOT, uriOfPath } from '../../sandbox/paths.js';

type Question = Questions['picker']['question'];

export const USER_HOME = '/storage/Users/currentUser';

function openChooser({ accept, most }: Question): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple: most > 1 });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...input.files!]);
    input.click();
  });
}

/** A browser opens its chooser only just after a tap, so an app that asks at another time gets a dialog first. */
function askUser(question: Question): Promise<File[]> {
  if (navigator.userActivation?.isActive) return openChooser(question);
  return new Promise((resolve) =>
    activeRuntime('A picker').context.showAlertDialog({
      message: `The app asks you to choose ${question.kind === 'audio' ? 'an audio file' : `a ${question.kind}`}.`,
      cancel: () => resolve([]),
      buttons: [
        { value: 'Cancel', action: () => resolve([]) },
        { value: 'Choose', action: () => resolve(openChooser(question)) },
      ],
    }),
  );
}

/** A path in `directory` that is free, so that no earlier pick changes under the app. */
export function freePath(directory: string, givenName: string): string {
  const name = givenName.replaceAll('/', '_').replace(/^\.{0,2}$/, 'file');
  let path = `${directory}/${name}`;
  for (let copy = 1; appSandbox().files.find(path); copy++)
    path = `${directory}/${name.replace(/(\.[^.]*)?$/, `(${copy})$1`)}`;
  return path;
}

/** The URIs of what the user chose. The app can read those files until it starts again. */
export async function chooseFiles(question: Question): Promise<string[]> {
  const sandbox = appSandbox();
  const answered = (await askTest('picker', question))?.map(
    ({ name, base64 }) => new File([fromBase64(base64)], name),
  );
  const files = (answered ?? (await askUser(question))).slice(0, question.most);
  if (files.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES)
    throw new FileError('ENOSPC', `the chosen files may have at most ${MOST_BYTES / MEBIBYTE} MiB together`);
  const uris: string[] = [];
  for (const file of files) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const path = freePath(
      question.kind === 'photo' ? `${MEDIA_ROOT}/Photo` : `${USER_HOME}/Documents`,
      file.name,
    );
    sandbox.provide(path, () => bytes);
    uris.push(uriOfPath(path, sandbox.bundleName));
  }
  logSystemCall('picker', { ...question, uris });
  return uris;
}
