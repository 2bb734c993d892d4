import { seededRandom } from "@dragonet/harness/random";
import { generators } from "../staff/generators/index.ts";

/** The texts that each generator of a part gives for its first `seeds` seeds. */
export function drawn(part, seeds) {
  return generators
    .filter(({ topic }) => topic.startsWith(`${part}/`))
    .flatMap((generator) =>
      Array.from({ length: seeds }, (_, seed) => ({
        ...generator,
        text: generator.generate(seededRandom(`${generator.topic} ${seed}`)),
      })),
    )
    .filter(({ text }) => text !== null);
}
