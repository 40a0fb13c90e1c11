// config.schema.json is written from this by config.test.ts.
import { DEVICE_NAMES } from '../server/app-options.js';

export const CONFIG_FILE = 'same-layer.config.json';

/** The part of JSON Schema that `readConfig` checks. */
export interface ValueSchema {
  readonly type: 'string' | 'integer' | 'boolean' | 'array' | 'object';
  readonly description?: string;
  readonly enum?: readonly unknown[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly items?: ValueSchema;
  readonly additionalProperties?: ValueSchema;
}

/** Each setting has the name and the meaning of a flag. */
export const SETTINGS: Readonly<Record<string, ValueSchema>> = {
  $schema: { type: 'string', description: 'Where an editor finds this schema.' },
  version: { type: 'integer', enum: [1], description: "The version of this file's format." },
  target: {
    type: 'string',
    description: 'What to run when the command names nothing, as a path from this file.',
  },
  page: { type: 'string', description: 'The page to open first, such as pages/Detail.' },
  device: { type: 'string', enum: DEVICE_NAMES, description: 'The device to emulate.' },
  rule: {
    type: 'string',
    description: 'Which tags of a bare page are same-layer tags, such as object:test/.',
  },
  alias: {
    type: 'object',
    additionalProperties: { type: 'string' },
    description: 'Stand-ins by module name, as paths from this file.',
  },
  strict: { type: 'boolean', description: 'Whether anything that same-layer lacks is an error.' },
  port: {
    type: 'integer',
    minimum: 0,
    maximum: 65535,
    description: 'The port of serve. 0 picks a free one.',
  },
  proxy: { type: 'string', description: 'The address of your own dev server.' },
  allow: {
    type: 'array',
    items: { type: 'string' },
    description:
      'The origins that the relay may reach, such as https://api.example.com. "*" is any public address.',
  },
  out: { type: 'string', description: 'The folder that build writes, as a path from this file.' },
};

export const CONFIG_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: CONFIG_FILE,
  type: 'object',
  additionalProperties: false,
  properties: SETTINGS,
};
