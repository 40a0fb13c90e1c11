/** Splits a list of the SDK's names. */
export const words = (text: string): string[] => text.trim().split(/\s+/);
