/** `import(name)` with a name that is worked out. As on a device, it finds only what the build has included. */
export async function importOneOf(
  choices: Record<string, () => Promise<unknown>>,
  name: string,
): Promise<unknown> {
  if (Object.hasOwn(choices, name)) return choices[name]!();
  throw new ReferenceError(
    `Cannot find the module "${name}". List it under buildOption.arkOptions.runtimeOnly in build-profile.json5.`,
  );
}
