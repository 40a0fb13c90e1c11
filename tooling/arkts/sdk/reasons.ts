/** Why something is not supported, by the name that `check` gives it. */
const REASONS: Readonly<Record<string, string>> = {
  Component3D: "It needs the system's 3D engine.",
  EmbeddedComponent: "It shows another process's UI.",
  UIExtensionComponent: "It shows another process's UI.",
};

export const reasonFor = (name: string): string | undefined =>
  Object.hasOwn(REASONS, name) ? REASONS[name] : undefined;
