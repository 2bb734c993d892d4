// A correct solution that chooses otherwise wherever it may:
//
// - The hash is Java's, which multiplies by 31 and is much weaker than the reference's.
// - The table is a tree of maps, whose ids count down, and which lists its scopes newest first.
// - A resolution has other ids, no symbol that nothing is bound to, and no scope that holds nothing.
//   An invalid program gets an empty one, and its errors come last first, in other words.

export { resolve } from "./resolve.ts";
export { createTable } from "./table.ts";

export function hashName(name: string): number {
  return [...name].reduce((hash, each) => (Math.imul(hash, 31) + each.charCodeAt(0)) >>> 0, 0);
}
