// The generators, and what their cases expect, checked by other methods than the reference's.

import { seededRandom } from "@dragonet/harness/random";
import { cfg, walk } from "@dragonet/language";
import { expect, test } from "vitest";
import { resolverInput } from "../../inputs.ts";
import { firstMismatch } from "../staff/earley.ts";
import staff from "../staff.ts";
import { drawnTexts } from "./sources.ts";

function prepared(topic, count) {
  const { prepare } = staff.preparers.find(({ part }) => topic.startsWith(`${part}/`));
  return drawnTexts(topic, count).map((text) => ({ text, ...prepare({ path: topic, text }) }));
}

test.each(staff.generators)("$topic gives sound cases with varied answers", (generator) => {
  const cases = prepared(generator.topic, 20);
  expect(new Set(cases.map(({ expected }) => JSON.stringify(expected))).size).toBeGreaterThan(9);
  const [one, other] = [0, 1].map(() => generator.generate(seededRandom("the same")));
  expect(one).toBe(other);
});

/** What can come first, by Earley's recogniser. It has `$` if the nonterminal is nullable. */
const beginnings = (grammar, start) => firstMismatch({ ...grammar, start }, ["?"]).expected;

test.each(["nullable/direct", "nullable/indirect"])("%s agrees with Earley", (topic) => {
  for (const { text, args, expected } of prepared(topic, 20)) {
    const [grammar] = args;
    const found = grammar.nonterminals.filter((name) =>
      beginnings(grammar, name).includes(cfg.END),
    );
    expect(expected.sort(), text).toEqual(found.sort());
  }
});

test.each(["first/plain", "first/vanishing", "first/cycles"])("%s agrees with Earley", (topic) => {
  for (const { text, args, expected } of prepared(topic, 20)) {
    for (const { nonterminal, terminals } of expected) {
      const found = beginnings(args[0], nonterminal).filter((terminal) => terminal !== cfg.END);
      expect(terminals.sort(), text).toEqual(found.sort());
    }
  }
});

const NESTING = ["block", "if", "while", "do", "for", "switch", "case", "default", "label"];

test.each(["trees/statements", "trees/extensions"])("%s nests as it is indented", (topic) => {
  for (const text of drawnTexts(topic, 60)) {
    const lines = text.split("\n");
    const indentation = ({ span }) => lines[span.line - 1].search(/\S/);
    walk(resolverInput(text)[0], (node) => {
      if (!NESTING.includes(node.kind)) return;
      for (const child of node.items ?? [node.body ?? node.consequent, node.alternative]) {
        if (child) expect(indentation(child), text).toBe(indentation(node) + 2);
      }
    });
  }
});
