import { required } from "@dragonet/language";
import { readProgram } from "../../solutions/13-type-inference/notation/programs.ts";
import { infer, inferByGrammar } from "../../solutions/13-type-inference/src/index.ts";
import { NESTED_LETS } from "../../solutions/13-type-inference/staff/nested.ts";
import { cpuTime, median, type Target, target } from "./measure.ts";

const SMALL = 1000;
const LARGE = 10_000;
/** Look-ups are logarithmic, and a larger input tries the caches and the collector harder. */
const SLACK = 2;

/** One large program against as many small ones as have the same number of lets. */
export function benchInference(): Target[] {
  return Object.entries({ direct: infer, grammar: inferByGrammar }).flatMap(([method, run]) =>
    Object.entries(NESTED_LETS).map(([shape, write]) => {
      const [large, small] = [LARGE, SMALL].map((size) => {
        const program = readProgram(write(size));
        const once = (): number =>
          cpuTime(() => {
            for (let done = 0; done < LARGE; done += size) run(...program);
          });
        return median([once(), once(), once()]);
      });
      return target(
        `${method}, ${shape}`,
        required(large, "time"),
        required(small, "time"),
        "ms",
        SLACK,
      );
    }),
  );
}
