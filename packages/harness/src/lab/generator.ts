// Cases made by a program. A course draws hidden ones from its secret, and the search for a
// counterexample draws others from seeds that anyone may know.

import type { Extension } from "@dragonet/language";

export interface Generator {
  /** The `part/topic` of its cases, which should need little that other topics mark. */
  topic: string;
  /** How many cases a course draws. */
  count: number;
  /** Of a case's file, such as `.c`. */
  ending: string;
  /** What its cases need beyond the core language. */
  extensions?: Extension[];
  /**
   * The text of a case, for the part's preparer, or null to be asked again. It must depend on
   * `random` alone, and be a sound case whatever `random` answers.
   */
  generate(random: Random): string | null;
}

/**
 * A failing case is shrunk by generating it again with simpler answers, so a generator puts its
 * simplest choice first, and needs no shrinker of its own.
 */
export interface Random {
  /** Both ends are included. It shrinks towards the value nearest 0. */
  integer(min: number, max: number): number;
  /** It shrinks to false. */
  chance(probability: number): boolean;
  /** It shrinks to an earlier item. */
  pick<T>(items: readonly T[]): T;
  /** Likewise. An item of weight 0 is never picked. */
  weighted<T>(items: readonly (readonly [weight: number, item: T])[]): T;
  /** It shrinks to the order given. */
  shuffled<T>(items: readonly T[]): T[];
  /** From `min` to `max` items. Shrinking removes any of them, until `fewest` (or none) are left. */
  many<T>(min: number, max: number, make: (index: number) => T, fewest?: number): T[];
  /** One node of a recursive structure. Shrinking may put an inner node of its kind in its place. */
  node<T>(kind: string, make: () => T): T;
}
