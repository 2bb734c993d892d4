// The figures of the handout and of its answers, computed by the reference.

import type { Figure } from "@dragonet/harness/lab";
import { briefType, nodesOf, required, type typeGraph } from "@dragonet/language";
import { printTypedProgram } from "@dragonet/language/print";
import { printProgram } from "@dragonet/tac/text";
import { graph, listing, returnedTree } from "../../drawing.ts";
import { attributeInput, checkerInput, generatorInput } from "../../inputs.ts";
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

const VECTORS = `
  type vector = array [1..3] of real; point = vector;
  var a: vector; b: point; c, d: array [1..3] of real; e: array [1..3] of real; f: vector`;

const VARIABLES = "int b[8][10], *p; char c, *s; unsigned u;";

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
  return graph("The type graph. Each written ^cell is a node of its own.", [
    "rankdir=LR",
    ...lines,
  ]);
}

function classes(declarations: string): Figure {
  const types = parseTypeGraph(declarations);
  const rows = RULES.map((rule) => {
    const found = equivalenceClasses(types, rule).map((names) => `{${names.join(", ")}}`);
    return [rule.kind, found.join(" ")];
  });
  return { kind: "table", caption: "Four rules, four answers.", header: ["Rule", "Classes"], rows };
}

/** Draws what the first `return` of the program returns. */
function typedTree(caption: string, source: string): Figure {
  return graph(caption, returnedTree(printTypedProgram(...attributeInput(source))));
}

function converted(): Figure {
  const source = "double f(int n) { return n * 3.14; }";
  const code = printProgram(...generatorInput(source)).replace(/^ {2}line \d+\n/gm, "");
  return listing(`The intermediate code of \`${source}\``, "tac", code);
}

function typesOf(expressions: string[]): Figure {
  const rows = expressions.map((text) => {
    const [program] = attributeInput(`${VARIABLES} void f(void) { ${text}; }`);
    const statement = nodesOf(program).find((node) => node.kind === "expression");
    const node = required(statement, "statement").expression;
    return [text, briefType(node.type), node.kind === "constant" ? String(node.value) : ""];
  });
  const header = ["Expression", "Type", "Constant"];
  return { kind: "table", caption: `After \`${VARIABLES}\``, header, rows };
}

function lengthsOf(expressions: string[]): Figure {
  const rows = expressions.map((text) => {
    const { program, diagnostics } = check(...checkerInput(`int n; char a[${text}];`));
    const array = program.globals.find(({ name }) => name === "a");
    return [text, diagnostics[0]?.code ?? briefType(required(array, "array").type)];
  });
  const header = ["Length", "Type of a, or the error"];
  return { kind: "table", caption: "Each as the length of `char a[]`.", header, rows };
}

function messages(caption: string, program: string): Figure {
  const { diagnostics } = check(...checkerInput(program));
  const lines = program
    .split("\n")
    .flatMap((source, index) => [
      source,
      ...diagnostics
        .filter(({ span }) => span.line === index + 1)
        .map(({ code, message }) => `  // ${message} [${code}]`),
    ]);
  return listing(caption, "c", lines.join("\n"));
}

export const figures: Record<string, () => Figure> = {
  "link-graph": linkGraph,
  "link-classes": () => classes(LINKS),
  "typed-tree": () =>
    typedTree(
      "The typed tree of `*x[3] + 2 * u`, for `char *x[100]` and `unsigned u`.",
      "char *x[100]; unsigned f(unsigned u) { return *x[3] + 2 * u; }",
    ),
  "mixed-tree": () => typedTree("The tree of `2 * 3.14`.", "double f(void) { return 2 * 3.14; }"),
  "mixed-code": converted,
  types: () => typesOf(["b + 1", "*b + 1", "&b", "c + 1", "sizeof c", "sizeof(c + 1)", "c < u"]),
  messages: () =>
    messages(
      "Each mistake has one message, shown below its line. The uses of m have none.",
      MISTAKES,
    ),
  "answer-classes": () => classes(VECTORS),
  "answer-types": () =>
    typesOf(["&b[1]", "b[1]", "sizeof b[1]", "c << u", "c += u", "u ? p : 0", "p - *b"]),
  "answer-tree": () =>
    typedTree(
      "The typed tree of `s[c] < u - 1`.",
      `${VARIABLES} int f(void) { return s[c] < u - 1; }`,
    ),
  "answer-lengths": () =>
    lengthsOf(["sizeof n++", "1 || n", "1 || 1 / 0", "(char)257", "-1 < 1u", "(1, 2)"]),
  "answer-messages": () =>
    messages(
      "The messages.",
      "int i, *p;\nvoid v;\nvoid f(void) {\n  p = (*i + 1) * 2;\n  v = v + p;\n  i = -p + *i;\n}",
    ),
};
