import { foldersOf } from '../../app/contexts/context.js';
import { openSandbox } from '../../sandbox/app-sandbox.js';
import { MemoryStorage } from '../../sandbox/memory-storage.js';

export const context = foldersOf('entry');
export const FILES = context.filesDir;

/** Gives the kits an empty sandbox. `restart` opens a new one on what that has stored, as a reload does. */
export async function emptySandbox(storage = new MemoryStorage()) {
  const diagnostics = [];
  const open = () =>
    openSandbox('org.example.test', ['entry'], { storage, report: (one) => diagnostics.push(one) });
  const state = {
    storage,
    diagnostics,
    sandbox: await open(),
    async restart() {
      await state.sandbox.saved().catch(() => {});
      state.sandbox = await open();
    },
  };
  return state;
}

/** The code of the error that `work` throws or rejects with. */
export const codeOf = (work) =>
  (async () => work())().then(
    () => 'no error',
    (error) => error.code ?? error,
  );
