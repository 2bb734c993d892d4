// A hash function is judged by how evenly it spreads a family of names over a table.

import { type Judgement, PASSED, show, wrong } from "@dragonet/harness/lab";

/** The hash of each name, from two separate calls. */
export interface Hashes {
  first: number[];
  again: number[];
}

/** A prime, so that every bit of a hash counts. No case has more names than this. */
export const BUCKETS = 1021;

/** A sound multiplier can be unlucky with one size of table, so a second prime is tried too. */
const OTHER_BUCKETS = 1031;

/** Hashes drawn at random would need about 1.5. */
const MAX_COMPARISONS = 3;

export function judgeHashes({ first, again }: Hashes, names: string[]): Judgement {
  for (const [index, name] of names.entries()) {
    const hash = first[index];
    if (hash === undefined || hash !== hash >>> 0) {
      return wrong(
        `${show(name)} hashes to ${show(hash)}, not a whole number from 0 to 2 ** 32 - 1`,
      );
    }
    if (again[index] !== hash) {
      return wrong(`${show(name)} hashes to ${hash} and then to ${show(again[index])}`);
    }
  }
  const crowding = findCrowding(names, first, BUCKETS);
  return crowding && findCrowding(names, first, OTHER_BUCKETS) ? wrong(crowding) : PASSED;
}

function findCrowding(names: string[], hashes: number[], buckets: number): string | null {
  const chains = new Map<number, string[]>();
  let comparisons = 0;
  for (const [index, name] of names.entries()) {
    const bucket = (hashes[index] ?? 0) % buckets;
    const chain = chains.get(bucket) ?? [];
    chains.set(bucket, chain);
    comparisons += chain.push(name);
  }
  const average = comparisons / names.length;
  if (average <= MAX_COMPARISONS) return null;
  const longest = [...chains.values()].reduce((a, b) => (b.length > a.length ? b : a));
  return (
    `finding a name takes ${average.toFixed(2)} comparisons on average, and ${MAX_COMPARISONS} are allowed: ` +
    `${longest.length} names share one bucket, among them ${show(longest.slice(0, 3))}`
  );
}
