import * as node from 'node:fs';
import { tmpdir } from 'node:os';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptySandbox, FILES } from '../test-support/open-sandbox.js';
import * as ours from './index.js';

const { READ_ONLY, WRITE_ONLY, READ_WRITE, CREATE, TRUNC, APPEND } = ours.OpenMode;

const name = fc.constantFrom('a', 'b', '梨');
const path = fc.oneof(
  { weight: 5, arbitrary: name },
  { weight: 3, arbitrary: fc.array(name, { minLength: 2, maxLength: 3 }).map((names) => names.join('/')) },
  {
    weight: 1,
    arbitrary: fc.tuple(name, fc.constantFrom('/../', '/./', '//'), name).map((parts) => parts.join('')),
  },
);
// Some cross the edge of a stored block.
const size = fc.oneof(fc.nat(12), fc.constantFrom(32_767, 32_768, 32_769, 70_000));
const offset = fc.option(size, { nil: undefined });
const slot = fc.nat(7);
const mode = fc.constantFrom(
  READ_ONLY,
  WRITE_ONLY,
  READ_WRITE,
  READ_WRITE | CREATE,
  READ_WRITE | CREATE,
  WRITE_ONLY | CREATE | TRUNC,
  READ_WRITE | CREATE | APPEND,
);

/** Each operation's arguments, and how it is done with fileIo and with Node. `side` has paths and descriptors. */
const OPERATIONS = {
  open: [
    [path, mode],
    (side, at, flags) => side.keep(ours.openSync(side.at(at), flags).fd),
    (side, at, flags) => side.keep(node.openSync(side.at(at), flags)),
  ],
  write: [
    [slot, size.filter(Boolean), offset, fc.integer({ min: 1, max: 255 })],
    (side, fd, length, at, byte) =>
      ours.writeSync(side.fd(fd), new Uint8Array(length).fill(byte).buffer, { offset: at }),
    (side, fd, length, at, byte) =>
      node.writeSync(side.fd(fd), new Uint8Array(length).fill(byte), 0, length, at),
  ],
  read: [
    [slot, size.filter(Boolean), offset],
    (side, fd, length, at, bytes = Buffer.alloc(length)) =>
      bytes.toString('hex', 0, ours.readSync(side.fd(fd), bytes.buffer, { offset: at })),
    (side, fd, length, at, bytes = Buffer.alloc(length)) =>
      bytes.toString('hex', 0, node.readSync(side.fd(fd), bytes, 0, length, at ?? null)),
  ],
  close: [[slot], (side, fd) => ours.closeSync(side.take(fd)), (side, fd) => node.closeSync(side.take(fd))],
  truncate: [
    [path, size],
    (side, at, length) => ours.truncateSync(side.at(at), length),
    (side, at, length) => node.truncateSync(side.at(at), length),
  ],
  mkdir: [[path], (side, at) => ours.mkdirSync(side.at(at)), (side, at) => node.mkdirSync(side.at(at))],
  unlink: [[path], (side, at) => ours.unlinkSync(side.at(at)), (side, at) => node.unlinkSync(side.at(at))],
  rmdir: [
    [name],
    (side, at) => ours.rmdirSync(side.at(at)),
    (side, at) => node.rmSync(side.at(at), { recursive: true }),
  ],
  rename: [
    [path, path],
    (side, from, to) => ours.renameSync(side.at(from), side.at(to)),
    (side, from, to) => node.renameSync(side.at(from), side.at(to)),
  ],
  copy: [
    [path, path],
    (side, from, to) => ours.copyFileSync(side.at(from), side.at(to)),
    (side, from, to) => node.writeFileSync(side.at(to), node.readFileSync(side.at(from))),
  ],
  list: [
    [path],
    (side, at) => ours.listFileSync(side.at(at)),
    (side, at) => node.readdirSync(side.at(at)).sort(),
  ],
};

const NAMES = ['open', 'open', 'write', 'write', 'mkdir', ...Object.keys(OPERATIONS)];
const step = fc.oneof(
  ...NAMES.map((kind) => fc.tuple(fc.constant(kind), ...OPERATIONS[kind][0])),
  fc.constant(['save']),
);

/** From nothing, most paths would lead nowhere. */
const START = [
  ['mkdir', 'a'],
  ['mkdir', 'a/a'],
  ['open', 'a/b', READ_WRITE | CREATE],
];

function sideAt(root: string) {
  const open: number[] = [];
  const need = (index) => {
    if (open.length === 0) throw Object.assign(new Error(), { errno: 'nothing open', code: 'nothing open' });
    return index % open.length;
  };
  return {
    open,
    at: (rest) => `${root}/${rest}`,
    keep: (fd) => void open.push(fd),
    fd: (index) => open[need(index)],
    take: (index) => open.splice(need(index), 1)[0],
  };
}

function outcome(work, errorField) {
  try {
    return work();
  } catch (error) {
    return error[errorField];
  }
}

const treeOf = (root, list, isDirectory, read) =>
  Object.fromEntries(
    list(root).map((entry) => [
      entry,
      isDirectory(`${root}/${entry}`)
        ? treeOf(`${root}/${entry}`, list, isDirectory, read)
        : Buffer.from(read(`${root}/${entry}`)).toString('base64'),
    ]),
  );

// Other systems differ from a device's Linux in which error they give.
test.runIf(process.platform === 'linux')(
  'random operations do what they do on Node’s file system, and outlast a restart',
  async () => {
    const seen = new Set();
    await fc.assert(
      fc.property(fc.array(step, { minLength: 20, maxLength: 60 }), async (steps) => {
        const app = await emptySandbox();
        const folder = node.mkdtempSync(`${tmpdir()}/same-layer-model-`);
        const [here, there] = [sideAt(FILES), sideAt(folder)];
        try {
          for (const [kind, ...args] of [...START, ...steps]) {
            if (kind === 'save') {
              await app.sandbox.saved();
              continue;
            }
            const [, withOurs, withNode] = OPERATIONS[kind];
            const expected = outcome(() => withNode(there, ...args), 'code');
            expect(
              outcome(() => withOurs(here, ...args), 'errno'),
              kind,
            ).toEqual(expected);
            seen.add(/^E[A-Z]+$/.test(expected) ? expected : expected === 'nothing open' || kind);
          }
          await app.restart();
          expect(
            treeOf(
              FILES,
              ours.listFileSync,
              (at) => ours.statSync(at).isDirectory(),
              (at) => app.sandbox.read(at),
            ),
          ).toEqual(
            treeOf(folder, node.readdirSync, (at) => node.statSync(at).isDirectory(), node.readFileSync),
          );
          // Nothing is stored for what was removed.
          for (const entry of ours.listFileSync(FILES)) ours.rmdirSync(`${FILES}/${entry}`);
          await app.sandbox.saved();
          expect([...app.storage.records.keys()].filter((key) => key !== 'version')).toEqual([]);
          expect(app.diagnostics).toEqual([]);
        } finally {
          for (const fd of there.open) node.closeSync(fd);
          node.rmSync(folder, { recursive: true });
        }
      }),
      { seed: 14, numRuns: 100 },
    );
    expect([...seen]).toEqual(
      expect.arrayContaining([
        ...Object.keys(OPERATIONS),
        'ENOENT',
        'EEXIST',
        'EISDIR',
        'ENOTDIR',
        'EBADF',
        'EINVAL',
        'ENOTEMPTY',
      ]),
    );
  },
);
