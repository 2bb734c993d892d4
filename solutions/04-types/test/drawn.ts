import { seededRandom } from "@dragonet/harness/random";
import { generators } from "../staff/generators/index.ts";

/** What each generator writes on the first few seeds. */
export function drawnCases(seeds, part = "") {
  const chosen = generators.filter(({ topic }) => topic.startsWith(part));
  return chosen.flatMap(({ topic, ending, generate }, index) =>
    Array.from({ length: seeds }, (_, seed) => ({
      topic,
      path: `${index}-${seed}${ending}`,
      text: generate(seededRandom(`${index} ${seed}`)),
    })).filter(({ text }) => text !== null),
  );
}
