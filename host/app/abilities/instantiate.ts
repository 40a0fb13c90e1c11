import type { Runtime } from '../../../native-components/tree/runtime.js';
import type { LoadSource } from '../project.js';

/** An object of the app's, whose hooks are all optional. */
export type Hooks = Partial<Record<string, (...args: unknown[]) => unknown>>;

/**
 * Makes an AbilityStage or a UIAbility from its file's default export. As on a device, `members` are set after
 * the constructor has run. A failure is reported, and gives undefined.
 */
export async function instantiate(
  { diagnostics }: Runtime,
  name: string,
  load: LoadSource | undefined,
  members: object,
): Promise<Hooks | undefined> {
  const loadClass = async (): Promise<new () => Hooks> => {
    if (!load) throw new Error('The file that its srcEntry names in module.json5 does not exist.');
    const type = (await load())['default'];
    if (typeof type !== 'function') throw new TypeError('Its file must export the class as its default.');
    return type as new () => Hooks;
  };
  const type = await diagnostics.guard(`Loading ${name}`, loadClass)?.catch(() => undefined);
  return type && diagnostics.guard(`Creating ${name}`, () => Object.assign(new type(), members));
}
