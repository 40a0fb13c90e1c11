/** What a builder does with its first argument while it describes components. The ArkTS compiler finds it out. */
export interface ShownFields {
  /** File and line of the builder. */
  readonly at: string;
  /** The fields that it reads. */
  readonly fields: readonly string[];
  /** Whether it also uses the argument whole, as in handing it to a component. */
  readonly isPassedOn: boolean;
}

const known = new WeakMap<object, ShownFields>();

export function showing<Builder extends object>(builder: Builder, shown: ShownFields): Builder {
  known.set(builder, shown);
  return builder;
}

export const shownFieldsOf = (builder: object): ShownFields | undefined => known.get(builder);
