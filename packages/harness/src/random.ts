// The `Random` that generators are given.
//
// A course's marks depend on every answer here, so the stream is SHA-256 in counter mode: it is the
// same in every release, and the cases that a student has seen say nothing of the others.

import { createHash } from "node:crypto";
import { required } from "@dragonet/language";
import type { Random } from "./lab/generator.ts";

/** What a `Random` is built from. The search for counterexamples has one that favours small cases. */
export interface Chooser extends Pick<Random, "many" | "node"> {
  /** A whole number below `bound`, where 0 is the simplest. */
  below(bound: number): number;
}

const CHANCE_STEPS = 1000;

export function seededRandom(seed: string): Random {
  return randomFrom(seededChooser(seed));
}

export function seededChooser(seed: string): Chooser {
  let block = Buffer.alloc(0);
  let blocks = 0;
  const below = (bound: number): number => {
    if (block.length < 6) block = createHash("sha256").update(`${blocks++}\0${seed}`).digest();
    const value = block.readUIntBE(0, 6);
    block = block.subarray(6);
    return value % bound;
  };
  return {
    below,
    many: (min, max, make) => Array.from({ length: min + below(max - min + 1) }, (_, i) => make(i)),
    node: (_, make) => make(),
  };
}

export function randomFrom(chooser: Chooser): Random {
  const below = (bound: number): number => {
    if (!Number.isInteger(bound) || bound < 1) throw new Error("there is nothing to choose from");
    return chooser.below(bound);
  };
  return {
    integer: (min, max) => nthSimplest(below(max - min + 1), min, max),
    chance: (probability) => below(CHANCE_STEPS) >= CHANCE_STEPS * (1 - probability),
    pick: (items) => takeAt([...items], below(items.length)),
    weighted(items) {
      const total = items.reduce((sum, [weight]) => sum + weight, 0);
      let left = total * (below(total > 0 ? CHANCE_STEPS : 0) / CHANCE_STEPS);
      const found = items.find(([weight]) => {
        left -= weight;
        return left < 0;
      });
      return required(found, "weighted item")[1];
    },
    shuffled(items) {
      const left = [...items];
      return items.map(() => takeAt(left, below(left.length)));
    },
    many: (min, max, make, fewest) => chooser.many(min, max, make, fewest),
    node: (kind, make) => chooser.node(kind, make),
  };
}

/** Counts up from the value nearest 0 to `max`, and then down from it to `min`. */
function nthSimplest(n: number, min: number, max: number): number {
  const simplest = Math.min(Math.max(0, min), max);
  return simplest + n <= max ? simplest + n : max - n;
}

/** An item may itself be null or undefined, so it travels in a box. */
function takeAt<T>(items: T[], index: number): T {
  const [box] = items.splice(index, 1).map((item) => ({ item }));
  return required(box, "chosen item").item;
}
