import { createRequire } from 'node:module';
import type TypeScript from 'typescript-ets';
import { runWithCodeCache } from '../files/code-cache.js';

/** By then it has parsed a few files, so the parser's own functions are among what is saved. */
const WARM_UP_MS = 500;

const script = runWithCodeCache(createRequire(import.meta.url).resolve('typescript-ets'));
if (!script.wasCached) setTimeout(() => script.save(), WARM_UP_MS).unref();

/**
 * OpenHarmony's TypeScript, used only as a parser: its emitter drops component bodies.
 * It is copied because each of its exports is a getter, and we use them at every node.
 */
export const ts = { ...(script.exports as typeof TypeScript) };
