// The lab's pieces fit together: cases, skeleton, hints and extensions.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findHintProblems, parseHints } from "@dragonet/harness/hints";
import type { Suite } from "@dragonet/harness/run";
import { topicOf } from "../course/cases.ts";
import { findFile } from "../course/labs.ts";
import { coreOnly, makeSkeleton } from "../course/skeleton.ts";
import { findDrift } from "../course/write-skeleton.ts";
import { type Check, describe, failures, type Trial } from "./trial.ts";

export function basicChecks(trial: Trial): Check[] {
  const { lab, suite, reference } = trial;
  return [
    {
      claim: "every topic has public and hidden cases",
      run: async () => ({ problems: findBareTopics(suite) }),
    },
    {
      claim: "the skeleton matches the reference",
      run: async () => ({
        problems: findDrift(join(lab.publicFolder, "src"), makeSkeleton(reference)),
      }),
    },
    {
      claim: "the skeleton passes none",
      async run() {
        const results = await trial.run(makeSkeleton(reference));
        return { problems: describe(results.filter(({ verdict }) => verdict === "passed")) };
      },
    },
    ...hintChecks(trial),
    ...extensionChecks(trial),
  ];
}

function findBareTopics({ lab, cases }: Suite): string[] {
  return lab.parts.flatMap((part) => {
    const own = cases.filter((item) => item.part === part.id);
    if (own.length === 0) return [`${part.id} has no cases`];
    return [...new Set(own.map((item) => item.topic))].flatMap((topic) =>
      [false, true]
        .filter((hidden) => !own.some((item) => item.topic === topic && item.hidden === hidden))
        .map((hidden) => `${part.id}/${topic} has no ${hidden ? "hidden" : "public"} case`),
    );
  });
}

function hintChecks({ course, suite: { id, lab, cases } }: Trial): Check[] {
  const [hints, handout = ""] = ["hints.md", "README.md"].map((name) => {
    const path = findFile(course, `labs/${id}/${name}`);
    return path && readFileSync(path, "utf8");
  });
  if (hints === undefined) return [];
  const problems = findHintProblems(parseHints(hints), lab, cases.map(topicOf), handout);
  return [
    {
      claim: "every part has hints, and a section of the handout",
      run: async () => ({ problems }),
    },
  ];
}

function extensionChecks(trial: Trial): Check[] {
  const core = trial.suite.cases.filter(({ extensions }) => extensions.length === 0);
  if (core.length === trial.suite.cases.length) return [];
  const claim = "without its extensions, the reference passes every core case";
  return [
    {
      claim,
      run: async () => ({ problems: failures(await trial.run(coreOnly(trial.reference), core)) }),
    },
  ];
}
