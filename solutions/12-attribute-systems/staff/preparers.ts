// Every case states its answer, and the reference must agree.

import {
  type CaseFile,
  commentsLabelled,
  type Prepared,
  type Preparer,
  preparer,
} from "@dragonet/harness/lab";
import type { Trace } from "@dragonet/labs/05-attributes/driver";
import { Subject } from "@dragonet/labs/05-attributes/driver/build";
import { drivers, type Question } from "@dragonet/labs/12-attribute-systems/driver";
import * as parts from "@dragonet/labs/12-attribute-systems/lab";
import { type ag, required } from "@dragonet/language";
import { parse } from "yaml";
import { z } from "zod";
import { checkGrammar } from "../../05-attributes/src/index.ts";
import { readNotation } from "../../05-attributes/staff/notation.ts";
import * as reference from "../src/index.ts";
import { readSystem } from "../views/notation.ts";

/** Each class lies inside the next, but for the last. */
const CLASSES = ["ordered", "absolutely non-circular", "non-circular", "circular"];

const iterationSchema = z.strictObject({
  sets: z.record(z.string(), z.array(z.number())),
  constraints: z.array(z.tuple([z.string(), z.string()])),
  bound: z.number(),
  limit: z.tuple([z.string(), z.number()]).nullable().default(null),
  expect: z.array(z.string()),
});

const systemParts = [
  parts.aspects,
  parts.generated,
  parts.wrappers,
  parts.macros,
  parts.traversals,
  parts.computed,
];

export const preparers: Preparer[] = [
  ...systemParts.map((part) =>
    preparer(part, (file) => {
      const spec = readSystem(file.text);
      const expected = confirm(stated("expect", file), drivers.aspects(reference.compile, spec));
      return { args: [spec], expected };
    }),
  ),
  preparer(parts.absolute, (file) =>
    ask(file, (grammar) => ({ summary: reference.testAbsolutely(grammar) })),
  ),
  preparer(parts.exact, (file) => ask(file, (_, rank) => ({ isCircular: rank === 3 }))),
  preparer(parts.ordered, (file) =>
    ask(file, (_, rank) => ({ hasPlan: rank === 0, isOrdered: true })),
  ),
  preparer(parts.contexts, (file) =>
    ask(file, (_, rank) => ({ hasPlan: rank <= 1, isOrdered: false })),
  ),
  preparer(parts.follow, prepareFollowing),
  preparer(parts.clauses, (file) => {
    const script = required(readNotation(file.text).tree, "tree");
    const expected = confirm(stated("expect", file), drivers.clauses(reference.clauses, script));
    return { args: [script], expected };
  }),
  preparer(parts.iteration, (file) => {
    const { expect, sets, ...rest } = iterationSchema.parse(parse(file.text));
    const spec = { ...rest, sets: Object.entries(sets) };
    return { args: [spec], expected: confirm(expect, drivers.iteration(reference.iterate, spec)) };
  }),
  preparer(parts.stepwise, (file) => {
    const script = required(readNotation(file.text).tree, "tree");
    const expected = confirm(stated("expect", file), drivers.stepwise(reference.race, script));
    return { args: [script], expected };
  }),
];

/** Each grammar of the case says `// class: ...`, naming the smallest of `CLASSES` that it is in. */
function ask<T>(
  file: CaseFile,
  answer: (grammar: ag.Grammar, rank: number) => T,
): { args: unknown[]; expected: (Question & T)[] } {
  const asked = sections(file).map((section) => {
    const question = readQuestion(section);
    const { grammar } = new Subject(question.grammar);
    const rank = rankOf(grammar, question);
    confirm(stated("class", section), [required(CLASSES[rank], "class")]);
    return { question, expected: { ...question, ...answer(grammar, rank) } };
  });
  return {
    args: [asked.map(({ question }) => question)],
    expected: asked.map(({ expected }) => expected),
  };
}

function rankOf(grammar: ag.Grammar, { start, orderings }: Question): number {
  if (reference.planOrdered(grammar, start, orderings).kind === "plan") return 0;
  if (!reference.testAbsolutely(grammar).loop) return 1;
  return reference.testExactly(grammar, start) ? 3 : 2;
}

function readQuestion(file: CaseFile): Question {
  const { grammar } = readNotation(file.text);
  const errors = checkGrammar(new Subject(grammar).grammar);
  if (errors.length > 0) throw new Error(`a grammar is ill formed: ${JSON.stringify(errors[0])}`);
  const orderings = stated("order", file).map((text) => {
    const [symbol = "", before = "", after = ""] = text.split(/[ :<]+/);
    return { symbol, before, after };
  });
  return { grammar, start: required(grammar.productions[0], "production").symbol, orderings };
}

/** The first grammar has a tree, and says `// expect: name = value` for each result of its root. */
function prepareFollowing(file: CaseFile): Prepared<Trace> {
  const first = required(sections(file)[0], "grammar");
  const { grammar, start } = readQuestion(first);
  const tree = required(readNotation(first.text).tree, "tree for the first grammar");
  const plan = reference.planKennedyWarren(new Subject(grammar).grammar, start);
  if (plan.kind !== "plan") throw new Error("the first grammar has no plan");
  const expected = drivers.follow(reference.followPlan, grammar, tree, plan);
  const found = (expected.kind === "values" ? expected.values : []).flatMap(([name, value]) => {
    const [, attribute] = name.split("#1.");
    return attribute ? `${attribute} = ${value}` : [];
  });
  confirm(stated("expect", first), found);
  return { args: [grammar, tree, plan], expected };
}

function sections(file: CaseFile): CaseFile[] {
  return file.text.split(/^---$/m).map((text) => ({ ...file, text }));
}

function stated(label: string, file: CaseFile): string[] {
  return commentsLabelled(label, file).map(({ text }) => text.trim());
}

function confirm(expected: string[], actual: string[]): string[] {
  const [wanted, given] = [expected, actual].map((lines) => lines.toSorted().join(" | "));
  if (wanted === given) return actual;
  throw new Error(`the case expects ${wanted || "nothing"}, but the reference gives ${given}`);
}
