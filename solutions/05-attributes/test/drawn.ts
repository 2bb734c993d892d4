import { seededRandom } from "@dragonet/harness/random";

/** The cases that a generator gives for the first `seeds` seeds. */
export function drawn(generator, seeds) {
  return Array.from({ length: seeds }, (_, seed) =>
    generator.generate(seededRandom(`${generator.topic} ${seed}`)),
  ).filter((text) => text !== null);
}
