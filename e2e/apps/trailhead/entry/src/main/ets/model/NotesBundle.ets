import { common } from '@kit.AbilityKit';
import { zlib } from '@kit.BasicServicesKit';
import { fileIo } from '@kit.CoreFileKit';

/** Gives the address of the notes' page. The first call unpacks them from the app's raw files. */
export async function unpackNotes(context: common.Context): Promise<string> {
  const folder = `${context.filesDir}/notes`;
  if (!fileIo.accessSync(`${folder}/index.html`)) {
    const archive = `${context.cacheDir}/notes.zip`;
    const bytes = await context.resourceManager.getRawFileContent('notes.zip');
    const file = fileIo.openSync(archive, fileIo.OpenMode.WRITE_ONLY | fileIo.OpenMode.CREATE | fileIo.OpenMode.TRUNC);
    fileIo.writeSync(file.fd, bytes.buffer);
    fileIo.closeSync(file);
    if (!fileIo.accessSync(folder)) {
      fileIo.mkdirSync(folder);
    }
    await zlib.decompressFile(archive, folder);
    fileIo.unlinkSync(archive);
  }
  return `file://${folder}/index.html`;
}
