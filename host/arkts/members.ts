import type { State } from '../../native-components/building/state.js';
import { runtimeOf } from '../../native-components/context/ui-context.js';
import { cell, expose, onChange } from './observation.js';
import { AppStorage, followingCopy, type LocalStorage, storageCell } from './storage.js';
import { hostOf, type Struct, type StructHost } from './struct.js';

/** What the compiler read from a member's decorators. */
export interface MemberRule {
  readonly kind: keyof typeof SOURCES;
  /** The decorator's argument: a storage key, or the name under which a value is provided. */
  readonly key?: string | { allowOverride?: string };
  /** The `@Watch` method. */
  readonly watch?: string;
  /** File and line, for an error. */
  readonly at?: string;
}

interface Member {
  readonly host: StructHost;
  readonly name: string;
  readonly key: string;
  readonly at: string | undefined;
  readonly initial: (() => unknown) | undefined;
}

type Source = (member: Member) => State<unknown>;

function firstValue({ host, name, initial }: Member): unknown {
  const given = host.props[name];
  return given === undefined ? initial?.() : given;
}

const own: Source = (member) => cell(firstValue(member));

/** Always what the parent passed last. */
function fromParent({ host, name }: Member, kind: string, otherwise: () => unknown): State<unknown> {
  return {
    get value() {
      return host.props[name] === undefined ? otherwise() : host.props[name];
    },
    set value(_value) {
      throw new TypeError(
        `${host.name}: the @${kind} member ${name} cannot be assigned. Change it in the parent.`,
      );
    },
  };
}

const passedIn =
  (kind: string, fallback?: unknown): Source =>
  (member) => {
    const initial = cell(member.initial?.() ?? fallback);
    return fromParent(member, kind, () => initial.value);
  };

const link: Source = ({ host, name, at }) => {
  const [owner, key] = host.props['@links']?.[name] ?? [];
  if (!owner || !key) {
    throw new TypeError(
      `${at}: the @Link member ${name} needs the parent's state, as in ${host.name}({ ${name}: this.${name} }).`,
    );
  }
  return {
    get value() {
      return Reflect.get(owner, key) as unknown;
    },
    set value(next) {
      Reflect.set(owner, key, next);
    },
  };
};

const provide: Source = (member) => {
  const source = own(member);
  member.host.provided.set(member.name, source).set(member.key, source);
  return source;
};

const consume: Source = ({ host, key, at, initial }) => {
  for (let above = host.parent; above; above = above.parent) {
    const source = above.provided.get(key);
    if (source) return source;
  }
  if (initial) return cell(initial());
  throw new TypeError(
    `${at}: @Consume needs "${key}", but no component above ${host.name} has a @Provide for it.`,
  );
};

const builderParam: Source = (member) => {
  const { host, name } = member;
  if (host.props[name] === undefined) host.blockTaker ??= name;
  const initial = member.initial?.();
  return fromParent(
    member,
    'BuilderParam',
    () => (host.blockTaker === name && host.props['@block']) || initial,
  );
};

function storageCopy(storage: LocalStorage, { key, initial }: Member): State<unknown> {
  const source = storageCell(storage, key, initial);
  return followingCopy(() => source.value);
}

/** Where each kind of member keeps its value. */
const SOURCES = {
  Plain: (member) => ({ value: firstValue(member) }),
  /** The member through which a dialog closes itself. */
  Dialog: (member) => ({ value: member.host.props['@dialog'] ?? firstValue(member) }),
  State: own,
  Prop: (member) => followingCopy(() => member.host.props[member.name], firstValue(member)),
  Link: link,
  ObjectLink: passedIn('ObjectLink'),
  Provide: provide,
  Consume: consume,
  BuilderParam: builderParam,
  StorageLink: ({ key, initial }) => storageCell(AppStorage, key, initial),
  StorageProp: (member) => storageCopy(AppStorage, member),
  LocalStorageLink: ({ host, key, initial }) => storageCell(host.storage, key, initial),
  LocalStorageProp: (member) => storageCopy(member.host.storage, member),
  Local: own,
  Param: passedIn('Param'),
  Event: passedIn('Event', () => {}),
  Provider: provide,
  Consumer: consume,
} satisfies Record<string, Source>;

/** Defines one member of a struct, while the struct is being constructed. */
export function member(struct: Struct, name: string, rule: MemberRule, initial?: () => unknown): void {
  const host = hostOf(struct);
  const { kind, watch, at } = rule;
  const key = (typeof rule.key === 'object' ? rule.key.allowOverride : rule.key) ?? name;
  host.effects.run(() => {
    const source = SOURCES[kind]({ host, name, key, at, initial });
    expose(struct, name, source);
    if (!watch) return;
    const { diagnostics } = runtimeOf(host.getUIContext());
    const call = (): unknown => (Reflect.get(struct, watch) as (name: string) => unknown).call(struct, name);
    onChange(
      () => source.value,
      () => diagnostics.guard(`${host.name}.${watch}`, call),
    );
  });
}
