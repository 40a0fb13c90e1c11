import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Page } from '@playwright/test';
import type { AbilityResult, Want } from '../../host/app/abilities/want.js';
import type { AnswerBinding, Questions, Seed } from '../../host/app/system/questions.js';

const BINDING: AnswerBinding = 'sameLayerAnswer';

/** A path from the test file, or a file made up on the spot. */
export type PickedFile = string | { readonly name: string; readonly content: string | Uint8Array };

/** An answer, or a function that gives one. Undefined leaves the question to the screen. */
type Answer<Question, Reply> =
  | Reply
  | ((question: Question) => Reply | undefined | Promise<Reply | undefined>);

/** What a test says in place of the user, or of another app. */
export interface Answers {
  /** To each permission dialog. True allows. */
  permission?: Answer<Questions['permission']['question'], boolean> | undefined;
  /** To a photo, document or audio picker. An empty list cancels it. */
  picker?: Answer<Questions['picker']['question'], readonly PickedFile[]> | undefined;
  /** To a Want or a link that is for another app. */
  otherApp?: Answer<Want, AbilityResult | 'not-installed'> | undefined;
}

export interface SeedOptions {
  /** Files that the app has as it starts, by path. A path that is not absolute is in the ability's `filesDir`. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** Values by the name of a store of preferences. A name that is not an absolute path is the ability's. */
  preferences?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
}

const toBase64 = (content: string | Uint8Array): string => Buffer.from(content).toString('base64');

/** The Node end of the questions that the system asks in the app's page. */
export class SystemAnswers {
  readonly given: Answers = {};
  private seed: Seed | undefined;
  private exposed: Promise<unknown> | undefined;

  constructor(
    private readonly page: Page,
    private readonly fromTestFile: (path: string) => string,
  ) {}

  /** Call it before the app's page loads. Only that load gets the seed, so a reload finds what the app left. */
  async prepare({ files = {}, preferences = {} }: SeedOptions): Promise<void> {
    const encoded = Object.entries(files).map(([path, content]) => [path, toBase64(content)] as const);
    const isEmpty = encoded.length + Object.keys(preferences).length === 0;
    this.seed = isEmpty ? undefined : { files: Object.fromEntries(encoded), preferences };
    await (this.exposed ??= this.page.exposeFunction(BINDING, (kind: keyof Questions, question: never) =>
      this.reply(kind, question),
    ));
  }

  /** Whether a seed was given and no sandbox has asked for it. */
  get isSeedUnused(): boolean {
    return this.seed !== undefined;
  }

  private async reply(kind: keyof Questions, question: never): Promise<unknown> {
    if (kind === 'seed') {
      const { seed } = this;
      this.seed = undefined;
      return seed;
    }
    const answer = this.given[kind];
    const reply = typeof answer === 'function' ? await answer(question) : answer;
    return Array.isArray(reply) ? Promise.all(reply.map((file: PickedFile) => this.load(file))) : reply;
  }

  private async load(file: PickedFile): Promise<Questions['picker']['answer'][number]> {
    if (typeof file !== 'string') return { name: file.name, base64: toBase64(file.content) };
    return { name: basename(file), base64: toBase64(await readFile(this.fromTestFile(file))) };
  }
}
