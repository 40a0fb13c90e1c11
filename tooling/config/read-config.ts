import { dirname, resolve } from 'node:path';
import { findModuleIn, findModuleRound } from '../arkts/project/find-module.js';
import { Project } from '../arkts/project/project.js';
import { InputError } from '../files/input-error.js';
import { displayPath, findFile, isFile } from '../files/paths.js';
import { readJson } from '../files/read-text.js';
import type { ServerOptions } from '../server/start-server.js';
import { CONFIG_FILE, SETTINGS, type ValueSchema } from './schema.js';

export type Config = ServerOptions & { out?: string };

const TYPE_NAMES = {
  string: 'a text',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

function typeOf(value: unknown): string {
  if (Array.isArray(value)) return 'array';
  return Number.isInteger(value) ? 'integer' : value === null ? 'null' : typeof value;
}

/** What is wrong with a value, if anything. */
function faultIn(value: unknown, schema: ValueSchema, name: string): string | undefined {
  const { type, minimum = -Infinity, maximum = Infinity } = schema;
  const must = (what: string): string => `"${name}" must be ${what}, not ${JSON.stringify(value)}.`;
  if (typeOf(value) !== type) return must(TYPE_NAMES[type]);
  if (schema.enum && !schema.enum.includes(value)) return must(schema.enum.join(' or '));
  if (typeof value === 'number' && (value < minimum || value > maximum))
    return must(`from ${minimum} to ${maximum}`);
  const inner = schema.items ?? schema.additionalProperties;
  const faults = inner
    ? Object.entries(value as object).map(([key, item]) => faultIn(item, inner, `${name}.${key}`))
    : [];
  return faults.find(Boolean);
}

/** Its paths come back absolute. */
function readConfig(file: string): Config {
  const written = readJson(file);
  for (const [name, value] of Object.entries(written)) {
    const fault = Object.hasOwn(SETTINGS, name)
      ? faultIn(value, SETTINGS[name]!, name)
      : `There is no setting "${name}". These are: ${Object.keys(SETTINGS).join(', ')}.`;
    if (fault) throw new InputError(`${displayPath(file)}: ${fault}`);
  }
  const { $schema: _schema, version: _version, ...settings } = written;
  const { target, out, alias = {} } = settings as Config;
  const fromFile = (path: string): string => resolve(dirname(file), path.replaceAll('\\', '/'));
  return {
    ...settings,
    target: target && fromFile(target),
    out: out && fromFile(out),
    alias: Object.fromEntries(Object.entries(alias).map(([name, path]) => [name, fromFile(path)])),
  };
}

/** The file in the target's own folder, or else at the root of the project round it, or else in the working folder. */
function findConfig(target: string): string | undefined {
  const path = resolve(target);
  const own = findFile(isFile(path) ? dirname(path) : path, CONFIG_FILE);
  if (own) return own;
  const module = /\.ets$/i.test(path) ? findModuleRound(path) : findModuleIn(path);
  return (module && findFile(new Project(module).root, CONFIG_FILE)) ?? findFile(process.cwd(), CONFIG_FILE);
}

/** Fills in what the options leave undefined from the config file that applies to their target. */
export function withConfig<Options extends Config>(options: Options): Options & Config {
  const file = findConfig(options.target ?? '.');
  if (!file) return options;
  const config = readConfig(file);
  // The file's page belongs to a folder, and a target that is a file is a page already.
  if (options.target !== undefined && isFile(options.target)) delete config.page;
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return {
    ...config,
    ...(Object.fromEntries(given) as Options),
    alias: { ...config.alias, ...options.alias },
  };
}
