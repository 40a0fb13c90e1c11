// What the system asks the user, or another app. A test may answer in their place. `tooling` imports the types.
import type { AbilityResult, Want } from '../abilities/want.js';

export interface Questions {
  /** Once for each dialog. True allows. */
  permission: { question: { permissions: string[] }; answer: boolean };
  /** No files means that the user cancelled. */
  picker: {
    question: { kind: 'photo' | 'document' | 'audio'; accept: string; most: number };
    answer: { name: string; base64: string }[];
  };
  otherApp: { question: Want; answer: AbilityResult | 'not-installed' };
  /** Before the app starts. */
  seed: { question: null; answer: Seed };
}

export interface Seed {
  /** In Base64, by path. */
  readonly files: Record<string, string>;
  readonly preferences: Record<string, Record<string, unknown>>;
}

/** The function that the test kit puts on the host page. */
export type AnswerBinding = 'sameLayerAnswer';

/** Undefined if no test answers this. */
export async function askTest<Kind extends keyof Questions>(
  kind: Kind,
  question: Questions[Kind]['question'],
): Promise<Questions[Kind]['answer'] | undefined> {
  type Ask = (kind: Kind, question: unknown) => Promise<Questions[Kind]['answer'] | undefined>;
  return (globalThis as Partial<Record<AnswerBinding, Ask>>).sameLayerAnswer?.(kind, question);
}
