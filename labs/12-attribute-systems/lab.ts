import { type Judgement, type Lab, PASSED, type Part, show, wrong } from "@dragonet/harness/lab";
import type { ags } from "@dragonet/language";
import { z } from "zod";
import type { Trace } from "../05-attributes/driver.ts";
import { traceSchema } from "../05-attributes/judge/evaluation.ts";
import type { Question } from "./driver.ts";
import { summaryFault, summarySchema, witnessFault, witnessSchema } from "./judge/cycles.ts";
import { type ExpectedPlan, planFault, planningSchema } from "./judge/plans.ts";

/** One set of grammars serves both tests, both planners and the evaluator. */
const grammars = [{ from: "12-attribute-systems/absolute" }];

/** A part whose driver states what happened, in lines whose order is free. */
function stated(id: string, title: string, points: number, name: string): Part<string[], string[]> {
  return { id, title, points, export: name, output: z.array(z.string()), judge: judgeLines };
}

function judgeLines(actual: string[], expected: string[]): Judgement {
  const lacking = expected.find((line) => !actual.includes(line));
  const extra = actual.find((line) => !expected.includes(line));
  if (lacking === undefined) {
    if (extra !== undefined) return wrong(`did not expect ${show(extra)}`);
    return actual.length === expected.length ? PASSED : wrong("something is reported twice");
  }
  const subject = lacking.split(" ")[0];
  const instead = actual.find((line) => !expected.includes(line) && line.split(" ")[0] === subject);
  return wrong(`expected ${show(lacking)}, but got ${show(instead ?? extra)}`);
}

/** A case holds several grammars, so that no constant answer passes. */
function judgeEach<Answer, Expected>(
  faultOf: (answer: Answer, expected: Expected) => string | null,
): (answers: Answer[], expected: Expected[]) => Judgement {
  return (answers, expected) => {
    for (const [index, each] of expected.entries()) {
      const answer = answers[index];
      const fault = answer === undefined ? "there is no answer" : faultOf(answer, each);
      if (fault !== null) return wrong(`grammar ${index + 1}: ${fault}`);
    }
    return PASSED;
  };
}

/** A plan leaves no choice, so the rules must run in exactly its order. */
function judgeFollowing(actual: Trace, expected: Trace): Judgement {
  const length = Math.max(actual.order.length, expected.order.length);
  for (let at = 0; at < length; at++) {
    const [given, wanted] = [actual.order[at], expected.order[at]];
    if (given !== wanted) {
      return wrong(`rule ${at + 1} should be for ${show(wanted)}, but was for ${show(given)}`);
    }
  }
  const values = new Map(actual.kind === "values" ? actual.values : []);
  for (const [name, value] of expected.kind === "values" ? expected.values : []) {
    if (values.get(name) !== value) {
      return wrong(`${name} should be ${value}, but it has ${show(values.get(name))}`);
    }
  }
  return PASSED;
}

export const aspects = stated("aspects", "Merging aspects", 8, "compile");
export const generated = stated("generated", "Copy, use and self rules", 12, "compile");
export const wrappers = stated("wrappers", "Unique, augment and around", 12, "compile");
export const macros = stated("macros", "Semantic macros", 8, "compile");
export const traversals = stated("traversals", "Traversals", 3, "compile");

export const absolute: Part<ags.Summary[], (Question & { summary: ags.Summary })[]> = {
  id: "absolute",
  title: "Absolute non-circularity",
  points: 8,
  export: "testAbsolutely",
  output: z.array(summarySchema),
  judge: judgeEach(summaryFault),
};

export const exact: Part<(ags.Witness | null)[], (Question & { isCircular: boolean })[]> = {
  id: "exact",
  title: "The exact test",
  points: 9,
  export: "testExactly",
  borrows: grammars,
  output: z.array(witnessSchema.nullable()),
  judge: judgeEach(witnessFault),
};

export const computed = stated("computed", "Computed children", 5, "compile");

export const ordered: Part<ags.Planning[], ExpectedPlan[]> = {
  id: "ordered",
  title: "Ordered plans",
  points: 11,
  export: "planOrdered",
  borrows: grammars,
  output: z.array(planningSchema),
  judge: judgeEach(planFault),
};

export const contexts: Part<ags.Planning[], ExpectedPlan[]> = {
  id: "contexts",
  title: "Kennedy–Warren plans",
  points: 9,
  export: "planKennedyWarren",
  borrows: grammars,
  output: z.array(planningSchema),
  judge: judgeEach(planFault),
};

export const follow: Part<Trace, Trace> = {
  id: "follow",
  title: "Evaluation from a plan",
  points: 5,
  export: "followPlan",
  borrows: grammars,
  output: traceSchema,
  judge: judgeFollowing,
};

export const clauses = stated("clauses", "Clauses", 3, "clauses");
export const iteration = stated("iteration", "Iteration", 3, "iterate");
export const stepwise = stated("stepwise", "Stepwise evaluation", 4, "race");

export default {
  title: "Attribute-grammar systems",
  summary:
    "Grow lab 5's evaluator into a typed library with aspects, generated rules, macros, circularity tests and visit plans.",
  imports: ["05-attributes"],
  parts: [
    aspects,
    generated,
    wrappers,
    macros,
    traversals,
    absolute,
    exact,
    computed,
    ordered,
    contexts,
    follow,
    clauses,
    iteration,
    stepwise,
  ],
} satisfies Lab;
