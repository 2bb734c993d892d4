// The handout's figures, computed by the reference.

import type { Figure } from "@dragonet/harness/lab";
import type { typeGraph } from "@dragonet/language";
import { printTypedProgram } from "@dragonet/language/print";
import { checkerInput } from "../../inputs.ts";
import { check, equivalenceClasses } from "../src/index.ts";
import { parseTypeGraph } from "./notation.ts";

const LINKS = `
  type link = ^cell; slk = link; cell = record value: integer; rest: link end;
  var next: link; last: link; s: slk; p: ^cell; q, r: ^cell`;

const RULES: typeGraph.Rule[] = [
  { kind: "structural", bounds: true, fieldNames: true },
  { kind: "name" },
  { kind: "declaration" },
  { kind: "strict" },
];

const CONVERSIONS = `char *x[100];
unsigned f(unsigned u) { return *x[3] + 2 * u; }`;

const MISTAKES = `struct pair { int a; int *p; } c;
void f(void) {
  struct missing m;
  m.a = m.b + 1;
  c.p = &(c.a + 1) + 2;
  c.p[c.p] = c.p + c.p;
}`;

function edgesOf(node: typeGraph.Node): [label: string, to: typeGraph.NodeId][] {
  if (node.kind === "name") return [["=", node.definition]];
  if (node.kind === "pointer") return [["to", node.to]];
  return node.kind === "record" ? node.fields.map(({ name, type }) => [name, type]) : [];
}

function linkGraph(): Figure {
  const { nodes, variables } = parseTypeGraph(LINKS);
  const lines = [
    ...nodes.flatMap((node, id) => [
      `n${id} [label="${"name" in node ? node.name : node.kind}"]`,
      ...edgesOf(node).map(([label, to]) => `n${id} -> n${to} [label="${label}"]`),
    ]),
    ...variables.map(({ name, type }) => `${name} [shape=plaintext]; ${name} -> n${type}`),
  ];
  const dot = `digraph {\n  rankdir=LR\n  ${lines.join("\n  ")}\n}`;
  return {
    kind: "graph",
    caption: "The type graph. Each written ^cell is a node of its own.",
    dot,
  };
}

function linkClasses(): Figure {
  const graph = parseTypeGraph(LINKS);
  const rows = RULES.map((rule) => {
    const classes = equivalenceClasses(graph, rule).map((names) => `{${names.join(", ")}}`);
    return [rule.kind, classes.join(" ")];
  });
  return { kind: "table", caption: "Four rules, four answers.", header: ["Rule", "Classes"], rows };
}

function typedTree(): Figure {
  const { program } = check(...checkerInput(CONVERSIONS));
  const text = `${CONVERSIONS}\n\n${printTypedProgram(program)}`;
  return { kind: "code", caption: "A program and its typed tree.", language: "text", text };
}

function messages(): Figure {
  const { diagnostics } = check(...checkerInput(MISTAKES));
  const lines = MISTAKES.split("\n").flatMap((source, index) => [
    source,
    ...diagnostics
      .filter(({ span }) => span.line === index + 1)
      .map(({ code, message }) => `  // ${message} [${code}]`),
  ]);
  const caption = "Each mistake has one message, shown below its line. The uses of m have none.";
  return { kind: "code", caption, language: "c", text: lines.join("\n") };
}

export const figures = {
  "link-graph": linkGraph,
  "link-classes": linkClasses,
  "typed-tree": typedTree,
  messages,
};
