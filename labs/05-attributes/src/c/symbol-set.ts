// Sets of symbols that never change, so that every node of a tree can have its own.
//
// A set is a binary trie. Adding or removing a symbol copies one short path and shares the rest.
// A union skips what its operands share, so it costs as much as they differ, not as much as they
// hold: copying whole sets would make a function with many locals and many branches quadratic.

import type { SymbolId } from "@dragonet/language";

/** `bits` holds the symbols below 32. The rest go left or right by the next bit of their id. */
export type SymbolSet = { bits: number; even: SymbolSet; odd: SymbolSet } | null;

export const EMPTY: SymbolSet = null;

export function has(set: SymbolSet, symbol: SymbolId): boolean {
  let node = set;
  for (let path = symbol >>> 5; node && path > 0; path >>>= 1)
    node = path & 1 ? node.odd : node.even;
  return node !== null && (node.bits & bitOf(symbol)) !== 0;
}

export function add(set: SymbolSet, symbol: SymbolId): SymbolSet {
  return has(set, symbol) ? set : toggle(set, symbol >>> 5, bitOf(symbol));
}

export function remove(set: SymbolSet, symbol: SymbolId): SymbolSet {
  return has(set, symbol) ? toggle(set, symbol >>> 5, bitOf(symbol)) : set;
}

export function union(left: SymbolSet, right: SymbolSet): SymbolSet {
  if (left === right || right === null) return left;
  if (left === null) return right;
  const bits = left.bits | right.bits;
  const even = union(left.even, right.even);
  const odd = union(left.odd, right.odd);
  // Returning an operand where possible keeps the sharing that later unions rely on.
  if (bits === left.bits && even === left.even && odd === left.odd) return left;
  if (bits === right.bits && even === right.even && odd === right.odd) return right;
  return { bits, even, odd };
}

function toggle(set: SymbolSet, path: number, bit: number): SymbolSet {
  let { bits, even, odd } = set ?? { bits: 0, even: null, odd: null };
  if (path === 0) bits ^= bit;
  else if (path & 1) odd = toggle(odd, path >>> 1, bit);
  else even = toggle(even, path >>> 1, bit);
  return bits === 0 && !even && !odd ? null : { bits, even, odd };
}

function bitOf(symbol: SymbolId): number {
  return 1 << (symbol & 31);
}
