import { nameSymbol } from "@dragonet/labs/09-general-parsing/judge/forests";
import * as lab from "@dragonet/labs/09-general-parsing/lab";
import fc from "fast-check";
import { expect, test } from "vitest";
import { first, follow, nullable } from "../../02-parser/src/index.ts";
import { firstMismatch } from "../../02-parser/staff/earley.ts";
import { ambiguities, derivation, parse, recognise, trees } from "../src/index.ts";
import { runParser } from "../src/recognise.ts";
import { compile } from "../src/slots.ts";
import { BruteForce } from "../staff/brute-force.ts";
import { expandInput } from "../staff/prepare.ts";
import { HIDDEN_RECURSION, MOST_AMBIGUOUS } from "../views/examples.ts";
import { allInputs, anyGrammar, plain, usefulGrammars } from "./random.ts";

const INPUTS = allInputs(4);

test("verdicts, forests, counts and ambiguities agree with brute force", () => {
  const seen = new Set();
  const property = fc.property(anyGrammar, (text) => {
    const grammar = plain(text);
    for (const [index, { accepted }] of recognise(grammar, INPUTS).entries()) {
      const tokens = INPUTS[index];
      const oracle = new BruteForce(grammar, tokens);
      expect(accepted).toBe(oracle.accepted());
      if (!accepted) continue;
      const forest = parse(grammar, tokens);
      const expected = { grammar, tokens, forest: oracle.forest() };
      const ambiguous = oracle
        .useful()
        .filter(({ readings }) => readings.length > 1)
        .map(({ extent: [nonterminal, from, to] }) => nameSymbol({ nonterminal, from, to }));
      const messages = [
        lab.forestPart.judge(forest, expected),
        lab.treesPart.judge(trees(grammar, forest), oracle.trees()),
        lab.ambiguitiesPart.judge(ambiguities(grammar, forest), { ...expected, ambiguous }),
        lab.derivationPart.judge(derivation(grammar, forest), expected),
      ].map(({ message }) => message);
      expect(messages.join("")).toBe("");
      seen.add(trees(grammar, forest));
    }
  });
  fc.assert(property, { seed: 9, numRuns: 150 });
  expect([...seen]).toEqual(expect.arrayContaining(["1", "2", "5", "infinite"]));
});

/** The paper's algorithm word for word: sets of strings, depth first, and every call entered. */
function paperCounts(grammar, tokens) {
  const setIn = (sets) => (name) => sets.find((set) => set.nonterminal === name).terminals;
  const [firstOf, followOf] = [setIn(first(grammar)), setIn(follow(grammar))];
  const empty = nullable(grammar);
  const test = (token, head, [symbol, ...rest]) => {
    if (!symbol) return followOf(head).includes(token);
    if (symbol.kind === "terminal") return symbol.name === token;
    const vanishes = empty.includes(symbol.name);
    return firstOf(symbol.name).includes(token) || (vanishes && test(token, head, rest));
  };
  const passing = (name, token) =>
    grammar.productions.flatMap(({ head, body }, index) =>
      head === name && test(token, head, body) ? [`${index}.0`] : [],
    );
  const edges = new Map([["u0", new Set()]]).set("L0@0", new Set(["u0"]));
  const [seen, popped, work] = [new Set(), [], []];
  const add = (...descriptor) => {
    if (!seen.has(String(descriptor))) work.push(descriptor);
    seen.add(String(descriptor));
  };
  const enter = (name, u, j) => {
    const ll1 = ["a", "b", "$"].every((token) => passing(name, token).length < 2);
    for (const label of passing(name, tokens[j] ?? "$")) (ll1 ? run : add)(label, u, j);
  };
  const run = (label, u, j) => {
    if (label === "L0") return;
    const [production, dot] = label.split(".").map(Number);
    const { head, body } = grammar.productions[production];
    const next = `${production}.${dot + 1}`;
    if (dot === body.length) {
      popped.push([u, j]);
      for (const v of edges.get(u)) add(u.split("@")[0], v, j);
    } else if (!test(tokens[j] ?? "$", head, body.slice(dot))) return;
    else if (body[dot].kind === "terminal") run(next, u, j + 1);
    else {
      const v = `${next}@${j}`;
      edges.set(v, (edges.get(v) ?? new Set()).add(u));
      for (const [node, k] of popped) if (node === v) add(next, u, k);
      enter(body[dot].name, v, j);
    }
  };
  enter(grammar.start, "L0@0", 0);
  while (work.length > 0) run(...work.pop());
  const edgeCount = [...edges.values()].reduce((sum, { size }) => sum + size, 0);
  return { nodes: edges.size, edges: edgeCount, descriptors: seen.size };
}

test("counts agree with the paper's algorithm, and the first fault with Earley's", () => {
  const property = fc.property(usefulGrammars, (text) => {
    const grammar = plain(text);
    const expected = INPUTS.map((tokens) => {
      const mismatch = firstMismatch(grammar, tokens);
      const matched = mismatch?.position ?? tokens.length;
      return { accepted: !mismatch, matched, stats: paperCounts(grammar, tokens) };
    });
    expect(recognise(grammar, INPUTS)).toEqual(expected);
  });
  fc.assert(property, { seed: 9, numRuns: 100 });
});

test.each([
  [HIDDEN_RECURSION, "a^20 b^150 a", { nodes: 45, edges: 67, descriptors: 3330 }],
  [MOST_AMBIGUOUS, "b^300", { nodes: 1498, edges: 671_565, descriptors: 1_123_063 }],
])("reproduces row %# of the paper's table", { timeout: 60_000 }, (text, input, stats) => {
  expect(recognise(plain(text), [expandInput(input)])).toMatchObject([{ accepted: true, stats }]);
});

test.each(["L ::= L 'x' | ε ;", "L ::= 'x' L | ε ;"])("a long list fits the stack: %s", (text) => {
  const grammar = plain(text);
  const forest = parse(grammar, expandInput("x^20000"));
  expect(trees(grammar, forest)).toBe("1");
  expect(derivation(grammar, forest)).toHaveLength(20_001);
});

test("stops at its limits", () => {
  const run = (limits) => () =>
    runParser(compile(plain(MOST_AMBIGUOUS)), expandInput("b^50"), limits);
  expect(run({ size: 1000, steps: 1e9 })).toThrow("more than 1000 stack edges");
  expect(run({ size: 1e9, steps: 1000 })).toThrow("more than 1000 steps");
});
