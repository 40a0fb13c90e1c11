import { stateError } from '../errors.js';
import type { Member, MemberAccess } from '../members.js';
import { AppStorage, type LocalStorage, storageVariable } from '../storage.js';
import type { StructHost } from '../struct-host.js';
import { findHost } from '../struct.js';
import { followingCopy, Variable } from './variable.js';

const accessTo = (variable: Variable): MemberAccess => ({
  variable,
  get: () => variable.get(),
  set: (value) => variable.set(value),
});

function ownVariable({ host, label }: Member, value: unknown, wraps = true): Variable {
  const variable = new Variable(label, value, wraps);
  host.cleanUps.push(() => variable.release());
  return variable;
}

function copyOf({ host, label }: Member, source: Variable): Variable {
  const following = followingCopy(label, source);
  host.cleanUps.push(() => following.stop());
  return following.copy;
}

function prop(member: Member): MemberAccess {
  const given = member.host.passed.values[member.name];
  const source = ownVariable(member, given);
  const copy = copyOf(member, source);
  if (given === undefined) copy.set(member.initial?.());
  return { ...accessTo(copy), receive: (value) => source.set(value) };
}

function link(member: Member): MemberAccess {
  const { host, name, at } = member;
  const [owner, key] = host.passed.lazy?.links[name] ?? [];
  if (!owner || !key) {
    throw new TypeError(
      `${at}: the @Link member ${name} needs the parent's state, as in ${host.typeName}({ ${name}: this.${name} }).`,
    );
  }
  const source = findHost(owner)?.members.get(key)?.variable;
  if (source) return accessTo(source);
  host.runtime.diagnostics.report({
    code: 'link-without-state',
    kind: 'portability',
    place: at,
    message: `The source of the @Link member ${name} is not a state variable. A device refuses that.`,
    cure: 'Pass a state variable of the parent, or take an object inside one with @ObjectLink.',
    tag: host.tag,
  });
  return {
    get: () => Reflect.get(owner, key) as unknown,
    set: (value) => void Reflect.set(owner, key, value),
  };
}

function objectLink(member: Member): MemberAccess {
  const variable = ownVariable(member, member.first(), false);
  return { variable, get: () => variable.get(), receive: (value) => variable.set(value) };
}

function findProvided(host: StructHost | undefined, key: string): Variable | undefined {
  return host && (host.provided.get(key) ?? findProvided(host.parentHost, key));
}

function provide(member: Member): MemberAccess {
  const { host, name, key, at } = member;
  const variable = ownVariable(member, member.first());
  for (const each of new Set([key, name])) {
    if (!member.allowsOverride && findProvided(host, each)) {
      throw stateError(
        'duplicateProvide',
        `${at}: duplicate @Provide: "${each}" is provided already, by ${host.typeName} or a component above it. Rename it, or write @Provide({ allowOverride: '${each}' }).`,
      );
    }
    host.provided.set(each, variable);
  }
  return accessTo(variable);
}

/** While its BuilderNode shows under a `@Provide`, a `@Consume` follows that. Otherwise it has its default. */
function followAcrossNodes(host: StructHost, key: string, own: Variable): void {
  const otherwise = own.peek();
  let source: Variable | undefined;
  let stops: (() => void)[] = [];
  const disconnect = (): void => stops.forEach((stop) => stop());
  const connect = (): void => {
    const found = findProvided(host.hostAcrossNodes, key);
    if (found === source) return;
    disconnect();
    source = found;
    own.set(found ? found.peek() : otherwise);
    stops = found
      ? [found.subscribe(() => own.set(found.peek())), own.subscribe(() => found.set(own.peek()))]
      : [];
  };
  host.cleanUps.push(disconnect, host.runtime.presenting.subscribe(connect));
}

function consume(member: Member): MemberAccess {
  const { host, key, at, initial } = member;
  const provided = findProvided(host, key);
  const source = provided ?? (initial && ownVariable(member, initial()));
  if (source && !provided && host.consumesAcrossNodes) followAcrossNodes(host, key, source);
  if (source) return accessTo(source);
  throw stateError(
    'missingProvide',
    `${at}: @Consume needs "${key}", but no component above ${host.typeName} has a @Provide for it.`,
  );
}

function storageLink(storage: LocalStorage, { host, key, initial }: Member): MemberAccess {
  const source = storageVariable(storage, key, initial);
  // A key cannot be deleted while it has a subscriber.
  host.cleanUps.push(source.subscribe(() => {}));
  return accessTo(source);
}

const storageProp = (storage: LocalStorage, member: Member): MemberAccess =>
  accessTo(copyOf(member, storageVariable(storage, member.key, member.initial)));

export const V1_MEMBERS = {
  State: (member) => accessTo(ownVariable(member, member.first())),
  Prop: prop,
  Link: link,
  ObjectLink: objectLink,
  Provide: provide,
  Consume: consume,
  StorageLink: (member) => storageLink(AppStorage, member),
  StorageProp: (member) => storageProp(AppStorage, member),
  LocalStorageLink: (member) => storageLink(member.host.storage, member),
  LocalStorageProp: (member) => storageProp(member.host.storage, member),
} satisfies Record<string, (member: Member) => MemberAccess>;
