// The general parser and lab 2's LL(1) parser, on the same grammar of C and every C case.

import { cfg } from "@dragonet/language";
import { expect, test } from "vitest";
import { C_CASES } from "../../../test/c-cases.ts";
import { cGrammar } from "../../02-parser/src/c/grammar.ts";
import { parse } from "../../02-parser/src/index.ts";
import { drive } from "../../02-parser/src/ll1/driver.ts";
import { tokenize } from "../../stages.ts";
import { recognise } from "../src/index.ts";
import { parseWithinLimits } from "../views/parse.ts";

const grammar = cfg.withoutActions(cGrammar().scheme);

/** The terminals as the LL(1) parser classed them, typedef names and all, and its first error. */
function watchLl1({ path, text }) {
  const terminals = [];
  let error: number | undefined;
  parse(tokenize(text).tokens, (parser, translator) => {
    const result = drive(parser, {
      ...translator,
      terminalAt(position) {
        terminals[position] = translator.terminalAt(position);
        return terminals[position];
      },
    });
    error = result.errors[0]?.position;
    return result;
  });
  const read = error === undefined ? terminals : terminals.slice(0, error + 1);
  return { path, terminals: read.filter((terminal) => terminal !== cfg.END), error };
}

const runs = C_CASES.map(watchLl1);

test("both accept the same programs, and stop at the same token", { timeout: 120_000 }, () => {
  const inputs = runs.map(({ terminals }) => terminals);
  const differing = recognise(grammar, inputs).flatMap(({ accepted, matched }, index) => {
    const { path, error } = runs[index];
    return (accepted ? undefined : matched) === error ? [] : path;
  });
  expect(differing).toEqual([]);
  expect(runs.filter(({ error }) => error === undefined).length).toBeGreaterThan(500);
  expect(runs.filter(({ error }) => error !== undefined).length).toBeGreaterThan(20);
});

test.each([
  ["int f(int a) { if (a) if (a) a++; return a * (a + 1); }", "1"],
  ["int f(int a) { if (a) if (a) if (a) a++; else a--; }", "3"],
])("only an else can make C ambiguous: %s", (text, trees) => {
  expect(parseWithinLimits(grammar, watchLl1({ text }).terminals).trees).toBe(trees);
});
