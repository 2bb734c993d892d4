// Any correct solution earns every point, however it chooses and however slow it is.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isClutter, readSources, type Sources } from "@dragonet/harness/run";
import { type Check, failures, type Trial } from "./trial.ts";

const SLOWDOWN = 10;

/** A stage may change its arguments, so each run has its own copy. */
const SLOW = `import { decode, encode } from "@dragonet/harness/wire";
const wrap = (answer) => (...args) => {
  const text = encode(args);
  for (let run = 1; run < ${SLOWDOWN}; run++) answer(...decode(text));
  return answer(...args);
};`;

/** Each folder of `solutions/NN-name/variants/`, by name. */
export function variantsOf(trial: Trial): [string, Sources][] {
  const folder = join(trial.lab.staffFolder, "variants");
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => !isClutter(name)) : [];
  return names.sort().map((name) => [name, trial.besideReference(readSources(join(folder, name)))]);
}

export function variantChecks(trial: Trial): Check[] {
  return [
    ...variantsOf(trial).map(([name, sources]) => ({
      claim: `the variant ${name} passes every case`,
      run: async () => ({ problems: failures(await trial.run(sources)) }),
    })),
    {
      claim: `a solution ${SLOWDOWN} times slower than the reference earns every point`,
      run: async () => ({ problems: failures(await trial.runWrapped(SLOW, trial.hidden)) }),
    },
  ];
}
