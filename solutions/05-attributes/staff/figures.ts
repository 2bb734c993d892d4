import type { Figure, Staff } from "@dragonet/harness/lab";
import { drivers } from "@dragonet/labs/05-attributes/driver";
import { printAttributes } from "@dragonet/language/print";
import { loweringInput } from "../../inputs.ts";
import { dependencyGraph, evaluateTopologically } from "../src/index.ts";
import { readProblem } from "./grammars.ts";

const BINARY = `synthesized value : Number List Bit
synthesized factor : Sign
inherited position : List Bit

number : Number -> sign:Sign bits:List
  value = sign.factor * bits.value
  bits.position = 0
minus : Sign ->
  factor = -1
more : List -> rest:List bit:Bit
  rest.position = position + 1
  bit.position = position
  value = rest.value + bit.value
last : List -> bit:Bit
  bit.position = position
  value = bit.value
zero : Bit ->
  value = 0
one : Bit ->
  value = pow(2, position)

tree number(minus, more(more(last(one), zero), one))
`;

const PROGRAM = `int table[4];
int *last = &table[3];

int sum(char first, int count) {
  int total = 0;
  for (int i = 0; i < count; i++) {
    if (i == 2 * 2) break;
    total += table[i];
  }
  { char digits[6]; }
  return total + first;
}
`;

function binaryGraph(): Figure {
  const { grammar, tree } = readProblem(BINARY);
  const trace = drivers.topological(evaluateTopologically, grammar, tree);
  const values = trace.kind === "values" ? trace.values : [];
  const lines = [
    "node [shape=box];",
    ...values.map(([name, value]) => `"${name}" [label="${name} = ${value}"];`),
    ...drivers.graph(dependencyGraph, grammar, tree).map(([from, to]) => `"${from}" -> "${to}";`),
  ];
  const caption = "The dependency graph of -101. Nodes are numbered as the tree is written.";
  return { kind: "graph", caption, dot: `digraph {\n${lines.join("\n")}\n}` };
}

function code(caption: string, language: string, text: string): Figure {
  return { kind: "code", caption, language, text };
}

export const figures: Staff["figures"] = {
  "binary-grammar": () => code("Signed binary numerals, and the tree of -101.", "text", BINARY),
  "binary-graph": binaryGraph,
  program: () => code("A small program.", "c", PROGRAM),
  attributes: () =>
    code(
      "Its attributes. `digits` reuses the space of `i`.",
      "text",
      printAttributes(...loweringInput(PROGRAM)),
    ),
};
