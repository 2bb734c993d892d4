import { derive } from "@dragonet/labs/10-grammar-transforms/judge/derive";
import * as forms from "@dragonet/labs/10-grammar-transforms/judge/grammars";
import { cfg, readGrammar, readGrammarFile } from "@dragonet/language";
import fc from "fast-check";
import { expect, test } from "vitest";
import { conflicts, leftRecursion } from "../../02-parser/src/index.ts";
import { BruteForce } from "../../09-general-parsing/staff/brute-force.ts";
import { allInputs, anyGrammar } from "../../09-general-parsing/test/random.ts";
import { Draft } from "../src/draft.ts";
import { byLeftCorners, factored, grouped } from "../src/index.ts";
import { bracketed } from "../staff/grammars.ts";
import { TWO_LEVELS } from "../views/examples.ts";
import { STEPS } from "../views/steps.ts";
import { withTrees } from "../views/trees.ts";

const LENGTH = 4;
const INPUTS = allInputs(LENGTH);
const sorted = (items) => [...new Set(items)].sort();
const recursion = (scheme) => leftRecursion(cfg.withoutActions(scheme));

function after(names, scheme, buildsTrees) {
  const draft = new Draft(scheme, buildsTrees);
  for (const name of names) STEPS.get(name)(draft);
  return draft.scheme();
}

/** Reads `S(a A())` back, and gives its leaves if every node is a production of the grammar. */
function leavesOf(tree, grammar) {
  const rules = grammar.productions.map(({ head, body }) =>
    [head, ...body.map((s) => s.name)].join(),
  );
  const [open, leaves] = [[[]], []];
  for (const word of tree.match(/\w\(|\S/g)) {
    if (word === ")") {
      if (!rules.includes(open.pop().join())) return null;
      continue;
    }
    open.at(-1).push(word[0]);
    if (word.endsWith("(")) open.push([word[0]]);
    else leaves.push(word);
  }
  return open.join() === grammar.start ? leaves.join(" ") : null;
}

test.each([
  "empty,left-recursion,factor",
  "left-recursion,useless,factor",
  "left-corner,factor",
  "factor,left-corner",
])("%s keeps the language, and builds only trees of the original", (list) => {
  let judged = 0;
  const property = fc.property(anyGrammar, (text) => {
    const grammar = readGrammar(text);
    const { scheme, templates } = withTrees(grammar);
    const result = after(list.split(","), scheme, true);
    // A factored rule has no value of its own to swap, so recursion may stay behind an action.
    if (!list.startsWith("factor")) expect(recursion(result)).toEqual([]);
    if (list.endsWith("factor")) expect(forms.noCommonPrefix(result)).toBeUndefined();
    const derived = derive(result, templates, LENGTH)?.all;
    if (!derived) return;
    judged++;
    const language = INPUTS.filter((tokens) => new BruteForce(grammar, tokens).accepted());
    expect(sorted(derived.map(({ sentence }) => sentence))).toEqual(
      sorted(language.map((tokens) => tokens.join(" "))),
    );
    expect(derived.filter(({ tree, sentence }) => leavesOf(tree, grammar) !== sentence)).toEqual(
      [],
    );
  });
  fc.assert(property, { seed: 10, numRuns: 120 });
  expect(judged).toBeGreaterThan(100);
});

test("actions of unknown meaning run in the same order, among the same tokens", () => {
  const withActions = fc
    .tuple(anyGrammar, fc.infiniteStream(fc.nat(9)))
    .map(([text, dice]) =>
      text.replace(/(?<=::=|'.'|\|) /g, () => [" #x ", " #y "][dice.next().value] ?? " "),
    );
  const traces = (scheme) => {
    const productions = scheme.productions.map(({ head, body }) => ({
      head,
      body: body.map((symbol) =>
        symbol.kind === "action" ? { ...symbol, kind: "terminal" } : symbol,
      ),
    }));
    return { ...scheme, productions };
  };
  const steps = fc.shuffledSubarray([...STEPS.keys()], { minLength: 1, maxLength: 2 });
  let judged = 0;
  const property = fc.property(withActions, steps, (text, names) => {
    const scheme = readGrammar(text);
    const derived = derive(traces(after(names, scheme, false)), [], LENGTH)?.all ?? [];
    for (const sentence of sorted(derived.map((one) => one.sentence))) {
      judged++;
      expect(new BruteForce(traces(scheme), sentence.match(/\S+/g) ?? []).accepted()).toBe(true);
    }
  });
  fc.assert(property, { seed: 10, numRuns: 100 });
  expect(judged).toBeGreaterThan(100);
});

test("the paper's left-corner example has 13 nonterminals, 20 productions and one conflict", () => {
  const result = byLeftCorners(withTrees(readGrammar(TWO_LEVELS)).scheme);
  expect([result.nonterminals.length, result.productions.length]).toEqual([13, 20]);
  expect(conflicts(cfg.withoutActions(result))).toMatchObject([
    { nonterminal: "A_A", terminal: "<" },
  ]);
  expect(conflicts(cfg.withoutActions(factored(result)))).toEqual([]);
});

/** Precedence climbing, which needs no grammar. Null if the operators do not associate. */
function climb(tokens, levels, lowest = 0) {
  let [left, closed] = [tokens.shift(), -1];
  while (left && tokens.length > 0) {
    const level = levels.findIndex(({ operators }) => operators.includes(tokens[0]));
    if (level < lowest) break;
    if (level === closed) return null;
    const { fixity } = levels[level];
    const operator = tokens.shift();
    const right = climb(tokens, levels, fixity === "right" ? level : level + 1);
    left = right && `(${left} ${operator} ${right})`;
    closed = fixity === "nonassoc" ? level : -1;
  }
  return left;
}

test("grouping agrees with precedence climbing", () => {
  const grammar = readGrammar("E ::= E 'a' E | E 'b' E | E 'c' E | 'n' ;");
  const [{ scheme }, templates] = [withTrees(grammar), bracketed(grammar)];
  const sentences = sorted(derive(scheme, templates, 7).all.map(({ sentence }) => sentence));
  const side = fc.constantFrom("left", "right", "nonassoc");
  const property = fc.property(
    side,
    side,
    fc.shuffledSubarray(["a", "b", "c"], { minLength: 3 }),
    (p, q, [x, y, z]) => {
      const { precedence } = readGrammarFile(`%${p} '${x}' '${y}' ; %${q} '${z}' ; E ::= ;`);
      const trees = derive(grouped(scheme, precedence), templates, 7).all.map(({ tree }) => tree);
      const expected = sentences.flatMap((text) => climb(text.split(" "), precedence) ?? []);
      expect(trees.sort()).toEqual(expected.sort());
    },
  );
  fc.assert(property, { seed: 10, numRuns: 40 });
});

test.each([
  ["variants", `S ::= ${"N ".repeat(60)} ; N ::= 'n' | ;`],
  [
    "ghosts",
    `${Array.from({ length: 40 }, (_, n) => `N${n} ::= N${n + 1} N${n + 1} ;`).join(" ")} N40 ::= #f ;`,
  ],
])("refuses exponentially many %s", (_, text) => {
  expect(() => after(["empty"], readGrammar(text), false)).toThrow("past 1000000 symbols");
});
