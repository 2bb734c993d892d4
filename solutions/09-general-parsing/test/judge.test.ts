import * as lab from "@dragonet/labs/09-general-parsing/lab";
import { expect, test } from "vitest";
import { parse } from "../src/index.ts";
import { plain } from "./random.ts";

const grammar = plain("E ::= E '+' E | 'n' ;");
const tokens = "n + n + n".split(" ");
const forest = parse(grammar, tokens);

test("a forest may be in any order, but may not lose, repeat or invent anything", () => {
  const judge = (actual) => lab.forestPart.judge(actual, { grammar, forest }).message;
  const splits = (change) => forest.map((n) => (n.splits ? { ...n, splits: change(n.splits) } : n));
  expect(judge(splits((all) => all.toReversed()).reverse())).toBe("");
  expect(judge(splits((all) => all.slice(0, 1)))).toContain("missing: a split at 4");
  expect(judge([...forest, forest[0]])).toContain("twice");
  const stray = { kind: "prefix", production: 1e9, dot: -1, from: 0, to: 0, splits: [] };
  expect(judge([...forest, stray])).toContain("did not expect");
});

test("readings must be two, and true", () => {
  const judge = (...all) => {
    const readings = all.map((starts) => ({ production: 0, starts }));
    const expected = { grammar, forest, ambiguous: ["E from 0 to 5"] };
    return lab.ambiguitiesPart.judge([{ nonterminal: "E", from: 0, to: 5, readings }], expected)
      .message;
  };
  expect(judge([0, 3, 4], [0, 1, 2])).toBe("");
  expect(judge([0, 1, 2], [0, 1, 2])).toContain("the same");
  expect(judge([0, 1, 2], [0, 1, 4])).toContain("not a reading");
  expect(judge([0, 1, 2], [])).toContain("not a reading");
});

test.each([
  [[0, 0, 1, 1, 1], "passed"],
  [[0, 1, 0, 1, 1], "passed"],
  [[0, 1, 1], "wrong-result"],
  [[0, 1, 0, 1, 1, 1], "wrong-result"],
  [[0, 0, 0], "wrong-result"],
  [[-1], "wrong-result"],
])("the derivation %j is %s", (steps, verdict) => {
  expect(lab.derivationPart.judge(steps, { grammar, tokens }).verdict).toBe(verdict);
});
