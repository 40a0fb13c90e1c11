// The members of a struct. Each decorator has a rule for where its member keeps its value.
import { noteFieldRead, noteFieldWrite } from './lost-updates.js';
import type { MemberBinding, StructHost } from './struct-host.js';
import { hostOf, type Struct } from './struct.js';
import { V1_MEMBERS } from './v1/members.js';
import { V2_MEMBERS } from './v2/members.js';

/** What the compiler read from a member's decorators. */
export interface MemberRule {
  readonly kind: keyof typeof KINDS;
  /** The decorator's argument: a storage key, or the name under which a value is provided. */
  readonly key?: string | { allowOverride?: string };
  /** The `@Watch` method. */
  readonly watch?: string;
  /** File and line, for an error. */
  readonly at?: string;
}

export interface Member {
  readonly host: StructHost;
  readonly struct: Struct;
  readonly name: string;
  readonly key: string;
  readonly allowsOverride: boolean;
  /** Such as `the @State member Index.count`. */
  readonly label: string;
  readonly at: string | undefined;
  /** Runs the member's initialiser. */
  readonly initial: (() => unknown) | undefined;
  /** What the parent passed, or else what the initialiser gives. */
  readonly first: () => unknown;
}

export interface MemberAccess extends MemberBinding {
  readonly get: () => unknown;
  /** Left out where only the parent may change it. */
  readonly set?: (value: unknown) => void;
}

function plain({ struct, name }: Member, first: unknown): MemberAccess {
  let held = first;
  return {
    get() {
      noteFieldRead(struct, name, held);
      return held;
    },
    set(value) {
      const before = held;
      held = value;
      if (before !== value) noteFieldWrite(struct, name, before, 'member');
    },
  };
}

function builderParam(member: Member): MemberAccess {
  const { host, name } = member;
  if (host.passed.values[name] === undefined) host.blockTaker ??= name;
  const first = (): unknown =>
    host.blockTaker === name && host.passed.values['@block'] ? (): void => host.runBlock() : member.first();
  let held = first();
  return { get: () => held, set: (value) => (held = value), reset: () => (held = first()) };
}

const KINDS = {
  Plain: (member) => plain(member, member.first()),
  /** The member through which a dialog closes itself. */
  Dialog: (member) => plain(member, member.host.passed.values['@dialog'] ?? member.first()),
  BuilderParam: builderParam,
  ...V1_MEMBERS,
  ...V2_MEMBERS,
} satisfies Record<string, (member: Member) => MemberAccess>;

function watch({ host, struct, name }: Member, { variable }: MemberAccess, method: string): void {
  if (!variable) return;
  const run = (): unknown => (Reflect.get(struct, method) as (name: string) => unknown).call(struct, name);
  const call = (): void => {
    if (!host.postpones(call, call))
      host.runtime.diagnostics.guard(`${host.typeName}.${method}`, run, host.tag);
  };
  host.cleanUps.push(variable.subscribe(call));
}

/** Defines one member of a struct, while the struct is being constructed. */
export function member(struct: Struct, name: string, rule: MemberRule, initial?: () => unknown): void {
  const host = hostOf(struct);
  const override = typeof rule.key === 'object' ? rule.key.allowOverride : undefined;
  const key = (typeof rule.key === 'object' ? override : rule.key) || name;
  const label = `the @${rule.kind} member ${host.typeName}.${name}`;
  const first = (): unknown =>
    host.passed.values[name] === undefined ? initial?.() : host.passed.values[name];
  const given: Member = {
    host,
    struct,
    name,
    key,
    allowsOverride: Boolean(override),
    label,
    at: rule.at,
    initial,
    first,
  };
  const access: MemberAccess = KINDS[rule.kind](given);
  const refuse = (): never => {
    throw new TypeError(
      `${host.typeName}: the @${rule.kind} member ${name} cannot be assigned. Change it in the parent.`,
    );
  };
  host.members.set(name, access);
  Object.defineProperty(struct, name, {
    get: access.get,
    set: access.set ?? refuse,
    enumerable: true,
    configurable: true,
  });
  if (rule.watch) watch(given, access, rule.watch);
}
