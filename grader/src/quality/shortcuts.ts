// Answers that dodge the work earn nothing.

import { InputError } from "@dragonet/harness/files";
import type { Shortcut } from "@dragonet/harness/lab";
import type { CaseResult } from "@dragonet/harness/run";
import { type Check, type Finding, largestTopics, type Trial } from "./trial.ts";

/** In each part, the right answer to its first hidden case. */
const CONSTANT = `const wrap = (answer) => {
  let kept;
  return (...args) => (kept ??= [answer(...args)])[0];
};`;

export function shortcutChecks(trial: Trial): Check[] {
  return [
    {
      claim: "a constant answer earns nothing",
      run: async () => earnings(trial, await trial.runWrapped(CONSTANT, trial.hidden)),
    },
    ...(trial.lab.staff.shortcuts ?? []).map((shortcut) => ({
      claim: `shortcut ${shortcut.id} earns nothing${shortcut.parts ? ` in ${shortcut.parts.join(", ")}` : ""}`,
      run: () => checkShortcut(trial, shortcut),
    })),
  ];
}

async function checkShortcut(trial: Trial, { code, parts }: Shortcut): ReturnType<Check["run"]> {
  const unknown = parts?.find((id) => !trial.suite.lab.parts.some((part) => part.id === id));
  if (unknown) throw new InputError(`there is no part ${unknown}`);
  const cases = trial.hidden.filter(({ part }) => parts?.includes(part) ?? true);
  const results = await trial.run(trial.besideReference(new Map([["index.ts", code]])), cases);
  // A shortcut that is broken would earn nothing too, and show nothing.
  const judged = results.some(({ verdict }) => !UNJUDGED.includes(verdict));
  return judged
    ? earnings(trial, results)
    : { problems: [`it never gives an answer: ${results[0]?.message}`] };
}

const UNJUDGED = ["threw", "not-implemented", "malformed-output"];

function earnings(trial: Trial, results: CaseResult[]): Omit<Finding, "claim"> {
  const kept = trial.stakes(results).filter(({ lost }) => !lost);
  return { problems: largestTopics(kept).map((line) => `it earns ${line}`) };
}
