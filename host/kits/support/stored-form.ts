import { appSandbox } from '../../sandbox/app-sandbox.js';
import { type AsyncForm, asyncForm } from './async-form.js';

/** The asynchronous forms of a function that changes the sandbox. They report success once that is stored. */
export function storedForm<Result>(work: (...args: never[]) => Result): AsyncForm<Result> {
  return asyncForm((...args) => {
    const result = work(...args);
    return appSandbox()
      .saved()
      .then(() => result);
  });
}
