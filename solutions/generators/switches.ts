// Choices that only the search for a counterexample makes. They let a case shed what a drawn one
// needs and a reader does not, such as the code that reads its input.

import type { Random } from "@dragonet/harness/lab";

/**
 * True in every draw, until shrinking turns it off. It uses up an answer of a seeded `Random`,
 * so a generator asks it last, and what it draws is then the same as without.
 */
export function keeps(random: Random, what: string): boolean {
  return random.node(what, () => random.many(1, 1, () => what, 0)).length > 0;
}
