import fc from "fast-check";
import { expect, test } from "vitest";
import { equivalenceClasses } from "../src/index.ts";
import { parseTypeGraph } from "../staff/notation.ts";

const { constructed, type } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 2, depthIdentifier: "type" },
    fc.constantFrom("a", "b", "c", "a", "b", "c", "char"),
    tie("constructed"),
  ),
  constructed: fc.oneof(
    tie("type").map((to) => `^${to}`),
    fc.tuple(tie("type"), tie("type")).map(([left, right]) => `(${left} * ${right})`),
    fc.tuple(fc.nat(1), tie("type")).map(([low, element]) => `array [${low}..2] of ${element}`),
    fc.tuple(fc.constantFrom("x", "y"), tie("type")).map(([f, of]) => `record ${f}: ${of} end`),
  ),
}));

const graphs = fc
  .tuple(constructed, constructed, fc.oneof(constructed, fc.constant("a")), type, type)
  .map(([a, b, c, s, t]) =>
    parseTypeGraph(`type a = ${a}; b = ${b}; c = ${c}; var p: a; q: b; r: c; s, u: ${s}; t: ${t}`),
  );

/** A second method: split the nodes into ever finer groups, as in minimising an automaton. */
function classesByRefinement({ nodes, variables }, { bounds, fieldNames }) {
  const real = (id) => (nodes[id].kind === "name" ? real(nodes[id].definition) : id);
  let groups = nodes.map(() => 0);
  for (const _ of nodes) {
    const group = (id) => (id === undefined ? null : groups[real(id)]);
    const keys = nodes.map(({ kind, name, low, to, element, parts, fields }) =>
      JSON.stringify([
        [kind, name, bounds && low, group(to), group(element), parts?.map(group)],
        fields?.map((field) => [fieldNames && field.name, group(field.type)]),
      ]),
    );
    groups = keys.map((key) => keys.indexOf(key));
  }
  const classes = new Map();
  for (const variable of variables) {
    const group = groups[real(variable.type)];
    classes.set(group, [...(classes.get(group) ?? []), variable.name]);
  }
  return [...classes.values()];
}

test("structural equivalence agrees with partition refinement", () => {
  const property = fc.property(graphs, fc.boolean(), fc.boolean(), (graph, bounds, fieldNames) => {
    const rule = { kind: "structural", bounds, fieldNames };
    expect(equivalenceClasses(graph, rule)).toEqual(classesByRefinement(graph, rule));
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
});

test.each([
  ["strict", "declaration"],
  ["declaration", "structural"],
  ["name", "structural"],
])("types that are equal by the %s rule are equal by the %s rule", (finer, coarser) => {
  const property = fc.property(graphs, (graph) => {
    const classes = (kind) => equivalenceClasses(graph, { kind, bounds: true, fieldNames: true });
    for (const names of classes(finer)) {
      expect(classes(coarser)).toContainEqual(expect.arrayContaining(names));
    }
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});

test.each([
  ["var x: t", "the type t is not defined"],
  ["type a = b; b = a; var x: a", "only another name for itself"],
  ["type a = char; a = real", "the type a is defined twice"],
  ["var x, x: char", "the variable x is declared twice"],
  ["var x: record y: char", "expected a name, but found the end"],
  ["var x: array [1] of char", 'expected "..", but found "]"'],
])("the notation refuses %s", (text, message) => {
  expect(() => parseTypeGraph(text)).toThrow(message);
});
