import { type Judgement, type Lab, PASSED, type Part, show, wrong } from "@dragonet/harness/lab";
import type { cfg } from "@dragonet/language";
import { z } from "zod";
import {
  type ExpectedGrammar,
  grammarJudge,
  noCommonPrefix,
  noEmptyRule,
  noLeftRecursion,
  startsWithTerminals,
} from "./judge/grammars.ts";

export type GrammarPart = Part<cfg.Grammar<cfg.SchemeSymbol>, ExpectedGrammar>;

/** Inputs, as the case writes them, and the answer to each. */
export type Answers = { input: string; answer: string }[];

const name = z.string().max(200);
const symbol = z.object({ kind: z.enum(["terminal", "nonterminal", "action"]), name });
const scheme = z.object({
  start: name,
  nonterminals: z.array(name).max(500),
  productions: z.array(z.object({ head: name, body: z.array(symbol).max(100) })).max(1000),
});

function judgeAnswers(actual: string[], expected: Answers): Judgement {
  for (const [index, { input, answer }] of expected.entries()) {
    if (actual[index] === answer) continue;
    return wrong(`for ${show(input)}, expected ${show(answer)}, but got ${show(actual[index])}`);
  }
  return PASSED;
}

export const uselessPart: GrammarPart = {
  id: "useless",
  title: "Useless rules",
  points: 6,
  export: "withoutUseless",
  output: scheme,
  judge: grammarJudge(),
};

export const factorPart: GrammarPart = {
  id: "factor",
  title: "Left factoring",
  points: 10,
  export: "factored",
  output: scheme,
  judge: grammarJudge(noCommonPrefix),
};

export const recursionPart: GrammarPart = {
  id: "left-recursion",
  title: "Removing left recursion",
  points: 14,
  export: "withoutLeftRecursion",
  output: scheme,
  judge: grammarJudge(noLeftRecursion),
};

export const emptyPart: GrammarPart = {
  id: "empty",
  title: "Removing empty rules",
  points: 14,
  export: "withoutEmpty",
  output: scheme,
  judge: grammarJudge(noEmptyRule),
};

export const precedencePart: GrammarPart = {
  id: "precedence",
  title: "Precedence grouping",
  points: 12,
  export: "grouped",
  output: scheme,
  judge: grammarJudge(),
};

export const cornerPart: GrammarPart = {
  id: "left-corner",
  title: "The left-corner transform",
  points: 12,
  export: "byLeftCorners",
  output: scheme,
  judge: grammarJudge(noLeftRecursion, startsWithTerminals),
};

export const fragmentsPart: Part<string[], Answers> = {
  id: "fragments",
  title: "Grammar fragments",
  points: 14,
  export: "fragments",
  output: z.array(z.string()),
  judge: judgeAnswers,
};

export const readerPart: Part<string[], Answers> = {
  id: "reader",
  title: "A derived reader",
  points: 10,
  export: "deriveReader",
  output: z.array(z.string()),
  judge: judgeAnswers,
};

export const printerPart: Part<string[], Answers> = {
  id: "printer",
  title: "A derived printer",
  points: 8,
  export: "derivePrinter",
  output: z.array(z.string()),
  judge: judgeAnswers,
};

export default {
  title: "Grammar transformations",
  summary:
    "Rewrite a natural grammar into one that lab 2 can parse, and still build the same trees.",
  imports: ["02-parser"],
  parts: [
    uselessPart,
    factorPart,
    recursionPart,
    emptyPart,
    precedencePart,
    cornerPart,
    fragmentsPart,
    readerPart,
    printerPart,
  ],
} satisfies Lab;
