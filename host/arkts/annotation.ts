/** What an `@interface` becomes. Only build plug-ins read annotations, so as `@A` or `@A({ … })` it changes nothing. */
export function annotation(...args: unknown[]): (() => void) | undefined {
  const isDecorating = typeof args[0] === 'function' || args.length > 1;
  return isDecorating ? undefined : () => {};
}
