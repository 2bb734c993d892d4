// Cases that are a grammar. It is given actions that build its trees, and what it derives before the
// transformation is what it must derive after, so the reference has no say in that.
//
//   // productions: 20       how many the result has, and so the most that is allowed
//   // expect: LL(1)         the result must be
//   // expect: (n + (n * n))       for `precedence`: a tree that must be built
//   // refuse: n < n < n           and an input that must no longer be a sentence

import { type CaseFile, type Preparer, preparer } from "@dragonet/harness/lab";
import { type Derived, derive } from "@dragonet/labs/10-grammar-transforms/judge/derive";
import * as lab from "@dragonet/labs/10-grammar-transforms/lab";
import { cfg, expandBrackets, readGrammarFile, required } from "@dragonet/language";
import { lines } from "../../09-general-parsing/staff/prepare.ts";
import type { Scheme } from "../src/draft.ts";
import * as reference from "../src/index.ts";
import { type WithTrees, withTrees } from "../views/trees.ts";

const MAX_LENGTH = 11;
const MAX_DERIVATIONS = 300;

/** As many lengths as are cheap to judge. */
function sample({ scheme, templates }: WithTrees): { maxLength: number; derived: Derived[] } {
  let best = null;
  for (let maxLength = 0; maxLength <= MAX_LENGTH; maxLength++) {
    const derived = derive(scheme, templates, maxLength)?.all;
    if (!derived || derived.length > MAX_DERIVATIONS) break;
    best = { maxLength, derived };
  }
  if (!best?.derived.length) throw new Error("the grammar has a cycle, or no short sentence");
  return best;
}

function bounds(file: CaseFile): { ll1: boolean; maxProductions: number | null } {
  const [count] = lines("productions", file);
  return {
    ll1: lines("expect", file).includes("LL(1)"),
    maxProductions: count ? Number(count) : null,
  };
}

function plainPreparer(part: lab.GrammarPart, transform: (scheme: Scheme) => Scheme): Preparer {
  return preparer(part, (file) => {
    const original = withTrees(expandBrackets(readGrammarFile(file.text).rules).grammar);
    const expected = { templates: original.templates, ...sample(original), ...bounds(file) };
    if (part.judge(original.scheme, expected).verdict === "passed") {
      throw new Error("the grammar would pass as it is");
    }
    const { length } = transform(original.scheme).productions;
    if (length !== (expected.maxProductions ?? length)) {
      throw new Error(`the result has ${length} productions`);
    }
    return { args: [original.scheme], expected };
  });
}

/** Trees as a person writes them: parentheses round each body of several symbols. */
export function bracketed(original: Scheme): WithTrees["templates"] {
  return withTrees(original).templates.map(({ action }, index) => {
    const { body } = required(cfg.withoutActions(original).productions[index], "production");
    const parts = body
      .flatMap(({ kind, name }) => [" ", kind === "terminal" ? name : null])
      .slice(1);
    return { action, parts: body.length === 1 ? parts : ["(", ...parts, ")"] };
  });
}

const precedencePreparer = preparer(lab.precedencePart, (file) => {
  const { rules, precedence } = readGrammarFile(file.text);
  const { grammar } = expandBrackets(rules);
  const { scheme } = withTrees(grammar);
  const templates = bracketed(grammar);
  const { maxLength, derived } = sample({
    scheme: reference.grouped(scheme, precedence),
    templates,
  });
  const absent = lines("expect", file).find((text) => !derived.some(({ tree }) => tree === text));
  if (absent) throw new Error(`no sentence of up to ${maxLength} tokens has the tree ${absent}`);
  for (const text of lines("refuse", file)) {
    if (text.split(" ").length > maxLength || derived.some(({ sentence }) => sentence === text)) {
      throw new Error(`"${text}" is a sentence, or too long to be judged`);
    }
  }
  return {
    args: [scheme, precedence],
    expected: { templates, maxLength, derived, ...bounds(file) },
  };
});

export const grammarPreparers = [
  plainPreparer(lab.uselessPart, reference.withoutUseless),
  plainPreparer(lab.factorPart, reference.factored),
  plainPreparer(lab.recursionPart, reference.withoutLeftRecursion),
  plainPreparer(lab.emptyPart, reference.withoutEmpty),
  plainPreparer(lab.cornerPart, reference.byLeftCorners),
  precedencePreparer,
];
