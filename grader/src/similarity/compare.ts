// Which submissions share code. Dolos winnows each one's tokens to a set of fingerprints, and an
// index from fingerprint to owners counts what every pair shares without visiting the other pairs.

import { type Fingerprint, WinnowFilter } from "@dodona/dolos-core";
import type { Token } from "./tokens.ts";

/** A fingerprint stands for this many tokens. A match of RUN + WINDOW - 1 is always found. */
const RUN = 20;
const WINDOW = 6;
/** Fewer shared fingerprints than this is a line or two, whatever share it is. */
const LEAST_SHARED = 8;
/** Code is common if more than half of the class has it, and more than this many students. */
const LEAST_CROWD = 10;
/** Where a run is repeated, this many of its places are tried. */
const MOST_PLACES = 8;

/** Indexes into the list of submissions, and the percentage of each that the other has. */
export interface Pair {
  sides: [number, number];
  shares: [number, number];
}

/** Matching tokens, from the first submission and from the second. */
export type Passage = [Token[], Token[]];

function fingerprints(tokens: Token[], window: number): Fingerprint[] {
  return new WinnowFilter(RUN, window).fingerprints(tokens.map(({ kind }) => kind));
}

export function hashesOf(tokens: Token[], window = WINDOW): Set<number> {
  return new Set(fingerprints(tokens, window).map(({ hash }) => hash));
}

/**
 * Gives a function that takes the skeleton's tokens out of a submission's. Ignoring only its
 * fingerprints would leave the runs that straddle its edges, which everyone shares in part.
 */
export function subtracting(skeleton: Token[]): (tokens: Token[]) => Token[] {
  const given = hashesOf(skeleton, 1);
  return (tokens) => {
    const isGiven = new Uint8Array(tokens.length);
    for (const { hash, start, stop } of fingerprints(tokens, 1)) {
      if (given.has(hash)) isGiven.fill(1, start, stop + 1);
    }
    return tokens.filter((_, index) => !isGiven[index]);
  };
}

export function closeness({ shares }: Pair): number {
  return Math.max(...shares);
}

/** Every pair that shares more than a line or two of code that is not common. */
export function* pairsAmong(works: Set<number>[]): Generator<Pair> {
  const owners = new Map<number, number[]>();
  works.forEach((hashes, index) => {
    for (const hash of hashes) append(owners, hash, index);
  });
  const crowd = Math.max(LEAST_CROWD, works.length / 2);
  const lists = works.map((hashes) =>
    [...hashes].map((hash) => owners.get(hash) ?? []).filter(({ length }) => length <= crowd),
  );
  for (const [one, own] of lists.entries()) {
    const shared = new Uint32Array(one);
    for (const list of own) {
      for (const other of list) {
        if (other >= one) break;
        shared[other] = (shared[other] ?? 0) + 1;
      }
    }
    for (const [other, count] of shared.entries()) {
      if (count >= LEAST_SHARED) {
        yield pairOf([other, one], count, [lists[other]?.length ?? 0, own.length]);
      }
    }
  }
}

/** Nothing counts as common here: a reference that the whole class has is the worst case. */
export function pairsWith(reference: Set<number>, works: Set<number>[]): Pair[] {
  return works.flatMap((hashes, index) => {
    const count = [...hashes].filter((hash) => reference.has(hash)).length;
    if (count < LEAST_SHARED) return [];
    return pairOf([index, works.length], count, [hashes.size, reference.size]);
  });
}

function pairOf(sides: Pair["sides"], shared: number, [one, other]: [number, number]): Pair {
  return { sides, shares: [Math.floor((100 * shared) / one), Math.floor((100 * shared) / other)] };
}

/** Each shared fingerprint is grown for as long as the tokens agree. Longest first. */
export function passagesOf(left: Token[], right: Token[]): Passage[] {
  const places = new Map<number, number[]>();
  for (const { hash, start } of fingerprints(right, 1)) append(places, hash, start);
  const passages: Passage[] = [];
  let done = 0;
  for (const { hash, start } of fingerprints(left, 1)) {
    if (start < done) continue;
    const [best] = (places.get(hash) ?? [])
      .slice(0, MOST_PLACES)
      .map((place) => ({ place, length: agreement(left, start, right, place) }))
      .sort((a, b) => b.length - a.length);
    if (!best || best.length < RUN) continue;
    done = start + best.length;
    passages.push([left.slice(start, done), right.slice(best.place, best.place + best.length)]);
  }
  return passages.sort(([a], [b]) => b.length - a.length);
}

/** How many tokens agree from here on, without leaving either file. */
function agreement(left: Token[], start: number, right: Token[], place: number): number {
  for (let length = 0; ; length++) {
    const [one, other] = [left[start + length], right[place + length]];
    const inFiles = one?.path === left[start]?.path && other?.path === right[place]?.path;
    if (!one || !inFiles || one.kind !== other?.kind) return length;
  }
}

function append(lists: Map<number, number[]>, key: number, value: number): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
