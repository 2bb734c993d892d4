// A hash table keyed by names, with a chain of entries in each bucket.
//
// It stands in for `Map`, which is the same thing with the lid on. Nothing is ever removed, as the
// symbol table keeps a name's entry even while no scope binds the name.

import { notImplemented, required } from "@dragonet/language";

/** A whole number from 0 to 2 ** 32 - 1 that depends only on the name. */
export function hashName(name: string): number {
  // TODO hashName
  // Every character must count, and so must its place: `ab` and `ba` should differ. Multiply with
  // `Math.imul`, which keeps to 32 bits, and finish with `>>> 0`, which drops the sign.
  throw notImplemented("hashName");
}

interface Entry<Value> {
  name: string;
  value: Value;
}

export class NameMap<Value> {
  /** An odd number of buckets lets the high bits of a hash count too. */
  private buckets: Entry<Value>[][] = emptyBuckets(31);
  private count = 0;

  get(name: string): Value | undefined {
    // TODO get
    // Two names can share a bucket, and even a hash, so compare the names themselves.
    throw notImplemented("get");
  }

  /** The name must not be in the map yet. */
  add(name: string, value: Value): void {
    // TODO add
    // Once there are more entries than buckets, move them all into about twice as many. Chains
    // then stay short, and the moving costs a constant for each entry in the long run.
    throw notImplemented("add");
  }

  private bucketOf(name: string): Entry<Value>[] {
    return required(this.buckets[hashName(name) % this.buckets.length], "bucket");
  }
}

function emptyBuckets<Value>(count: number): Entry<Value>[][] {
  return Array.from({ length: count }, () => []);
}
