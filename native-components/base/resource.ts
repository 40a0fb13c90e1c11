/** What `$r` and `$rawfile` give. */
export interface Resource {
  readonly id: number;
  readonly type: number;
  readonly params: readonly unknown[];
  /** A color, a number, a string or a URL, as the app's configuration has it now. */
  readonly value: string | number | boolean;
}

export type ResourceStr = string | Resource;

export function isResource(value: unknown): value is Resource {
  return typeof value === 'object' && value !== null && 'params' in value && 'value' in value;
}

let lookUp = (resource: Resource): Resource['value'] => resource.value;

/** Lets the owner of the resource tables give the value of a copy too, whose own is out of date. */
export function lookUpResourcesWith(find: typeof lookUp): void {
  lookUp = find;
}

/** Gives a resource's value, and anything else unchanged. */
export function unwrap<T>(value: T | Resource): Exclude<T, Resource> | Resource['value'] {
  return isResource(value) ? lookUp(value) : (value as Exclude<T, Resource>);
}

/** The text to show for a string, a resource or nothing. */
export function toText(value: ResourceStr | number | null | undefined): string {
  return String(unwrap(value) ?? '');
}
