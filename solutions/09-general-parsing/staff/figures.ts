// The figures of the handout and the answers, computed by the reference.

import type { Figure } from "@dragonet/harness/lab";
import { cfg } from "@dragonet/language";
import { productionAt } from "../../02-parser/src/ll1/table.ts";
import { usefulGrammar } from "../../02-parser/staff/grammars.ts";
import { guides, recognise } from "../src/index.ts";
import { runParser } from "../src/recognise.ts";
import { compile } from "../src/slots.ts";
import { drawForest, drawStack } from "../views/drawing.ts";
import { CHOICES, HIDDEN_RECURSION, MOST_AMBIGUOUS, SUMS } from "../views/examples.ts";
import { type Outcome, parseWithinLimits, showAmbiguities } from "../views/parse.ts";
import { expandInput } from "./prepare.ts";

function parsed(text: string, input: string): Outcome {
  return parseWithinLimits(usefulGrammar(text), expandInput(input));
}

function guideTable(text: string, caption: string): Figure {
  const grammar = usefulGrammar(text);
  const rows = guides(grammar)
    .filter(({ production }) => productionAt(grammar, production).head === grammar.start)
    .map(({ production, dot, terminals }) => [
      cfg.showSlot(productionAt(grammar, production), dot),
      terminals.sort().join(" "),
    ]);
  return { kind: "table", caption, header: ["Slot", "Guide"], rows };
}

function stack(text: string, input: string): Figure {
  const dot = drawStack(runParser(compile(usefulGrammar(text)), expandInput(input)));
  return { kind: "graph", caption: `The stack for ${input}, with ${text}`, dot };
}

function forest(text: string, input: string): Figure {
  const outcome = parsed(text, input);
  const caption = `The forest of ${input}. Trees: ${outcome.trees}.`;
  return { kind: "graph", caption, dot: drawForest(outcome.forest, outcome.tokens) };
}

function counts(caption: string, runs: [string, string][]): Figure {
  const rows = runs.flatMap(([text, input]) =>
    recognise(usefulGrammar(text), [expandInput(input)]).map(({ stats }) => [
      text,
      input,
      ...[stats.nodes, stats.edges, stats.descriptors].map((count) => count.toLocaleString("en")),
    ]),
  );
  const header = ["Grammar", "Input", "Nodes", "Edges", "Descriptors"];
  return { kind: "table", caption, header, rows };
}

function growth(text: string, inputs: string[]): Figure {
  const rows = inputs.map((input) => {
    const outcome = parsed(text, input);
    return [
      input,
      String(outcome.forest.nodes.length),
      String(outcome.forest.size()),
      outcome.trees,
    ];
  });
  const header = ["Input", "Forest nodes", "Choices", "Trees"];
  return { kind: "table", caption: `Forests of ${text}`, header, rows };
}

const LEFT_LIST = "L ::= L 'a' | 'a' ;";
const RIGHT_LIST = "L ::= 'a' L | 'a' ;";

export const figures: Record<string, () => Figure> = {
  choices: () => ({ kind: "code", language: "text", caption: "Not LL(1).", text: CHOICES }),
  guides: () => guideTable(CHOICES, "The guides of S."),
  stack: () => stack(CHOICES, "a a d"),
  loop: () => stack(LEFT_LIST, "a a a"),
  counts: () =>
    counts("The second row is in the paper. b^10 means ten b's.", [
      [CHOICES, "a a d"],
      [HIDDEN_RECURSION, "a^20 b^150 a"],
      [MOST_AMBIGUOUS, "b^10"],
      [MOST_AMBIGUOUS, "b^20"],
      [MOST_AMBIGUOUS, "b^40"],
    ]),
  forest: () => forest(SUMS, "9 - 5 + 2"),
  cycle: () => forest("S ::= S | 'a' ;", "a"),
  growth: () => growth(MOST_AMBIGUOUS, ["b^5", "b^10", "b^20", "b^40"]),
  ambiguity: () => {
    const text = showAmbiguities(parsed(SUMS, "9 - 5 + 2"));
    return { kind: "code", language: "text", caption: "The report for 9 - 5 + 2.", text };
  },
  "answer-guides": () => guideTable("S ::= A S 'b' | 'x' ; A ::= 'a' | ε ;", "The guides of S."),
  "answer-stack": () => stack("S ::= A S 'b' | 'x' ; A ::= ε ;", "x b b"),
  "answer-lists": () =>
    counts(
      "Two ways to write a list.",
      [LEFT_LIST, RIGHT_LIST, "S ::= L 'a' ; L ::= 'a' L | 'a' ;"].flatMap((text) =>
        ["a^10", "a^100"].map((input): [string, string] => [text, input]),
      ),
    ),
  "answer-catalan": () => growth("S ::= S S | 'b' ;", ["b", "b^2", "b^3", "b^4", "b^5", "b^6"]),
};
