// The figures of the handout and of its answers, computed by the reference.

import type { Figure } from "@dragonet/harness/lab";
import { drivers, type Trace } from "@dragonet/labs/05-attributes/driver";
import { nodesOf, required, sizeOf } from "@dragonet/language";
import { formatStaticValue, printAttributes } from "@dragonet/language/print";
import { graph, listing, memory } from "../../drawing.ts";
import { attributeInput, loweringInput } from "../../inputs.ts";
import {
  attribute,
  dependencyGraph,
  evaluateInPasses,
  evaluateOnDemand,
  evaluateTopologically,
} from "../src/index.ts";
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

const LOADS = `inherited before : E
synthesized after : E
synthesized loads : Top E

top : Top -> e:E
  e.before = {}
  loads = e.loads
sum : E -> left:E right:E
  left.before = before
  right.before = left.after
  after = right.after
  loads = left.loads + right.loads
name : E ->
  after = add(before, $)
  loads = if(has(before, $), 0, 1)

tree top(sum(name[y], name[y]))
`;

const LEAST = `synthesized least : Tree
inherited overall : Tree
synthesized text : Root Tree

root : Root -> top:Tree
  top.overall = top.least
  text = top.text
node : Tree -> left:Tree right:Tree
  least = min(left.least, right.least)
  left.overall = overall
  right.overall = overall
  text = "Node(" + left.text + ", " + right.text + ")"
leaf : Tree ->
  least = $
  text = overall

tree root(node(leaf[1], node(leaf[2], leaf[3])))
`;

const CROSSED = `inherited a : A
inherited b : A
synthesized c : A
synthesized d : A

start : S -> child:A
  child.a = child.c
  child.b = child.d
x : A ->
  c = 1
  d = a
y : A ->
  d = 2
  c = b
z : A ->
  c = b
  d = a
`;

const LENGTHS = `synthesized value : Bits
synthesized length : Bits

one : Bits -> rest:Bits
  value = pow(2, rest.length) + rest.value
  length = rest.length + 1
zero : Bits -> rest:Bits
  value = rest.value
  length = rest.length + 1
end : Bits ->
  value = 0
  length = 0

tree one(zero(one(end)))
`;

const WARNINGS = `int f(int n) {
  int a, b, c;
  if (n && (a = n)) b = a; else b = 0;
  while (n--) c = b;
  if (n < 0) return a + b + c;
  if (n >= 0) return 0;
}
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

export const figures: Record<string, () => Figure> = {
  "binary-grammar": () => listing("Signed binary numerals, and the tree of -101.", "text", BINARY),
  "binary-graph": () =>
    dependencies(
      "The dependency graph of -101. Nodes are numbered as the tree is written.",
      BINARY,
    ),
  "loads-grammar": () => listing("Counting loads, and the tree of `y + y`.", "text", LOADS),
  "loads-graph": () =>
    dependencies("Its graph. The set passes through the first y to the second.", LOADS),
  "least-grammar": () => listing("Every leaf becomes the least leaf.", "text", LEAST),
  "least-graph": () =>
    dependencies("Its graph. No leaf has its text until the least of all is known.", LEAST),
  methods: () => methods(LEAST, "top.least"),
  program: () => listing("A small program.", "c", PROGRAM),
  attributes: () => listing("Its attributes.", "text", printAttributes(...loweringInput(PROGRAM))),
  frame: () => frame("The frame of `sum`. Variables side by side share their space.", PROGRAM),
  "exercise-grammar": () => listing("The grammar for exercise 2.", "text", CROSSED),
  "exercise-program": () => listing("The function for exercise 6.", "c", WARNINGS),
  "answer-lengths": () => listing("Synthesized attributes alone.", "text", LENGTHS),
  "answer-lengths-graph": () => dependencies("Its graph for 101.", LENGTHS),
  "answer-x": () => dependencies("The graph of `start(x)`.", `${CROSSED}tree start(x)`),
  "answer-y": () => dependencies("The graph of `start(y)`.", `${CROSSED}tree start(y)`),
  "answer-z": () => dependencies("The graph of `start(z)`.", `${CROSSED}tree start(z)`),
  "answer-methods": () => methods(LOADS, "loads"),
  "answer-frame": () =>
    frame(
      "The reference's layout.",
      "void f(char a) { int b; { char c[5]; } { int d; char e; } char g; }",
    ),
  "answer-constants": () =>
    constants(["1 ? 2 : x", "x * 0", "2147483647 + 1", "&a[3] - &a[1]", "(int)(a + 2)"]),
  "answer-warnings": warnings,
};

function valuesOf(trace: Trace): Map<string, string> {
  return new Map(trace.kind === "values" ? trace.values : []);
}

/** Each instance shows its value, unless the graph has a cycle. */
function dependencies(caption: string, text: string): Figure {
  const { grammar, tree } = readProblem(text);
  const values = valuesOf(drivers.topological(evaluateTopologically, grammar, tree));
  const labelOf = (name: string, value: string): string => JSON.stringify(`${name}\n${value}`);
  return graph(caption, [
    "node [shape=box, height=0.3]",
    ...Array.from(values, ([name, value]) => `"${name}" [label=${labelOf(name, value)}]`),
    ...drivers.graph(dependencyGraph, grammar, tree).map(([from, to]) => `"${from}" -> "${to}"`),
  ]);
}

function methods(text: string, goal: string): Figure {
  const { grammar, tree, goals } = readProblem(`${text}goals ${goal}`);
  const traces: [string, Trace][] = [
    ["topological", drivers.topological(evaluateTopologically, grammar, tree)],
    [`on demand, for ${goal}`, drivers.demand(evaluateOnDemand, grammar, tree, goals)],
    ["multi-pass", drivers.passes(evaluateInPasses, grammar, tree)],
  ];
  const rows = traces.map(([method, trace]) => {
    const sweeps = trace.kind === "values" ? trace.passes : null;
    return [method, valuesOf(trace).size, sweeps ?? ""].map(String);
  });
  const header = ["Method", "Instances evaluated", "Sweeps"];
  return { kind: "table", caption: "The three methods on one tree.", header, rows };
}

/** Draws the frame of the program's first function, cut wherever a variable starts or ends. */
function frame(caption: string, source: string): Figure {
  const [program, { frames }] = loweringInput(source);
  const { symbol, parameters } = required(program.functions[0], "function");
  const { size, offsets } = required(frames[symbol], "frame");
  const locals = nodesOf(program).flatMap((node) => (node.kind === "local" ? node.variable : []));
  const slots = [...parameters, ...locals].map(({ name, type, symbol: id }) => {
    const start = required(offsets[id], "offset");
    return { name, start, end: start + sizeOf(type, program.records) };
  });
  const cuts = [...new Set([size, ...slots.flatMap(({ start, end }) => [start, end])])];
  cuts.sort((a, b) => a - b);
  const stretches = cuts.slice(0, -1).map((from, index) => {
    const last = required(cuts[index + 1], "next cut") - 1;
    const names = slots.flatMap(({ name, start, end }) =>
      start <= from && from < end ? name : [],
    );
    return {
      start: from === last ? `byte ${from}` : `bytes ${from} to ${last}`,
      holds: names.length > 0 ? names : ["<i>padding</i>"],
    };
  });
  return memory(caption, stretches);
}

function constants(expressions: string[]): Figure {
  const rows = expressions.map((text) => {
    const [program] = attributeInput(`int x, a[4], g = ${text};`);
    const { attributes, diagnostics } = attribute(program);
    const { symbol, initializer } = required(program.globals.at(-1), "global");
    const folded = attributes.constants[required(initializer?.[0], "entry").value.id];
    const data = attributes.statics[symbol]?.map(({ value }) => formatStaticValue(value));
    return [text, String(folded ?? "does not fold"), diagnostics[0]?.code ?? data?.join() ?? ""];
  });
  const header = ["Expression", "Folds to", "As static data"];
  return { kind: "table", caption: "Folding against static data.", header, rows };
}

function warnings(): Figure {
  const { diagnostics } = attribute(...attributeInput(WARNINGS));
  const rows = diagnostics.map(({ span, code, message }) => [String(span.line), code, message]);
  return { kind: "table", caption: "The warnings.", header: ["Line", "Code", "Message"], rows };
}
