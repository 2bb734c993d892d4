/**
 * For a look-up that an earlier stage guarantees, such as the symbol of a resolved name. A miss is
 * a bug in the compiler, not in the program being compiled.
 */
export function required<T>(value: T | null | undefined, what: string): T {
  if (value === undefined || value === null) throw new Error(`missing ${what}`);
  return value;
}
