import { checkParameter } from './parameters.js';

/** One of the directories that an ability's, a stage's or the application's context names. */
export function contextDirectory(context: unknown, name: 'preferencesDir' | 'databaseDir'): string {
  const directory = (context as Record<string, unknown> | null | undefined)?.[name];
  checkParameter(typeof directory === 'string', 'context must be a Context');
  return directory;
}
