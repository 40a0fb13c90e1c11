import type { Member, MemberAccess } from '../members.js';
import { readTraced, writeTraced } from './classes.js';

/** In V2 a parameter that is passed as undefined hides the default. */
const passedOrInitial = ({ host: { passed }, name, initial }: Member): unknown =>
  name in passed.values ? passed.values[name] : initial?.();

function traced(member: Member): Required<Pick<MemberAccess, 'get' | 'set' | 'reset'>> {
  const { struct, name } = member;
  const set = (value: unknown): void => writeTraced(struct, name, value);
  const reset = (): void => set(passedOrInitial(member));
  reset();
  return { get: () => readTraced(struct, name), set, reset };
}

function param(member: Member): MemberAccess {
  const { get, set, reset } = traced(member);
  return { get, receive: set, reset };
}

function event(member: Member): MemberAccess {
  const first = (): unknown => passedOrInitial(member) ?? ((): void => {});
  let callback = first();
  return { get: () => callback, set: (value) => (callback = value), reset: () => (callback = first()) };
}

function provider(member: Member): MemberAccess {
  member.host.providers.set(member.key, [member.struct, member.name]);
  return traced(member);
}

function consumer(member: Member): MemberAccess {
  for (let above = member.host.parentHost; above; above = above.parentHost) {
    const source = above.providers.get(member.key);
    if (source) return { get: () => readTraced(...source), set: (value) => writeTraced(...source, value) };
  }
  return traced(member);
}

export const V2_MEMBERS = {
  Local: traced,
  /** `@Param @Once`, which takes only the first value and can then be assigned. */
  Once: traced,
  Param: param,
  Event: event,
  Provider: provider,
  Consumer: consumer,
} satisfies Record<string, (member: Member) => MemberAccess>;
