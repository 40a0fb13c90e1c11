/** What `$r` and `$rawfile` give. */
export interface Resource {
  readonly id: number;
  readonly type: number;
  readonly params: readonly unknown[];
  /** Resolved already: a color, a number, a string or a URL. */
  readonly value: string | number | boolean;
}

export type ResourceStr = string | Resource;

export function isResource(value: unknown): value is Resource {
  return typeof value === 'object' && value !== null && 'params' in value && 'value' in value;
}

/** Gives a resource's value, and anything else unchanged. */
export function unwrap<T>(value: T | Resource): Exclude<T, Resource> | Resource['value'] {
  return isResource(value) ? value.value : (value as Exclude<T, Resource>);
}

/** The text to show for a string, a resource or nothing. */
export function toText(value: ResourceStr | number | null | undefined): string {
  return String(unwrap(value) ?? '');
}
