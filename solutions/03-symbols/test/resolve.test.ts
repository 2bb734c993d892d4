import { judgeBindings } from "@dragonet/labs/03-symbols/judge/bindings";
import { printResolution } from "@dragonet/language/print";
import { resolvedSchema } from "@dragonet/language/validate";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { resolverInput } from "../../inputs.ts";
import { resolve } from "../src/index.ts";
import { expectBindings } from "../staff/programs.ts";

const resolved = (source) => resolve(...resolverInput(source));

test("each use binds to the last declaration that no closing brace has hidden", () => {
  const step = fc.tuple(fc.constantFrom("{", "}", "declare", "use"), fc.constantFrom("a", "b"));
  const property = fc.property(fc.array(step, { minLength: 40, maxLength: 60 }), (steps) => {
    // Each block starts with a copy of what the one around it can see.
    let source = "int a, b; void f(void) {";
    const blocks = [{ visible: { a: 4, b: 7 }, own: new Set() }];
    const uses = [];
    for (const [action, name] of steps) {
      const { visible, own } = blocks.at(-1);
      if (action === "{") {
        blocks.push({ visible: { ...visible }, own: new Set() });
        source += "{";
      } else if (action === "}" && blocks.length > 1) {
        blocks.pop();
        source += "}";
      } else if (action === "declare" && !own.has(name)) {
        own.add(name);
        visible[name] = source.length + "int ".length;
        source += `int ${name};`;
      } else {
        uses.push([source.length, visible[name]]);
        source += `${name};`;
      }
    }
    const { bindings, symbols } = resolved(source + "}".repeat(blocks.length)).resolution;
    expect(uses.map(([at]) => [at, symbols[bindings[at]].span.start])).toEqual(uses);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a header's function is the library's, wherever it was first declared", () => {
  const { symbols } = resolved("int abs(int);\n#include <stdlib.h>\nint f(void);").resolution;
  const named = (name) => Object.values(symbols).filter((symbol) => symbol.name === name);
  expect(named("abs")).toMatchObject([{ library: true, span: { line: 1 } }]);
  expect(named("exit")).toMatchObject([{ library: true, span: { line: 2 } }]);
  expect(named("f")).toMatchObject([{ library: false }]);
});

test("an undeclared library name says which header has it", () => {
  const [{ message }] = resolved("void f(void) { free(0); }").diagnostics;
  expect(message).toBe("'free' is not declared; it needs #include <stdlib.h>");
});

describe("the judge", () => {
  const source = "int x, y; int f(int x) { { int z; } return x + y; }";
  const expected = expectBindings(source, resolved(source).resolution);
  const judgeAfter = (change) => {
    const output = resolvedSchema.parse(resolved(source));
    change(output.resolution);
    return judgeBindings(output, expected).message;
  };
  const use = source.lastIndexOf("x");
  const symbolAt = ({ symbols, bindings }, offset) => symbols[bindings[offset]];

  test("it accepts other ids and more scopes", () => {
    const other = (id) => 900 - 7 * id;
    const rekey = (table, change) =>
      Object.fromEntries(
        Object.values(table).map((item) => [
          other(item.id),
          { ...item, id: other(item.id), ...change(item) },
        ]),
      );
    const message = judgeAfter((resolution) => {
      const { symbols, scopes, bindings } = resolution;
      scopes[50] = { id: 50, kind: "block", parent: 0 };
      resolution.symbols = rekey(symbols, ({ scope }) => ({ scope: other(scope) }));
      resolution.scopes = rekey(scopes, ({ parent }) => ({
        parent: parent === null ? null : other(parent),
      }));
      for (const offset of Object.keys(bindings)) bindings[offset] = other(bindings[offset]);
    });
    expect(message).toBe("");
  });

  test.each([
    [
      'but got the variable "x" declared at 1:5',
      (r) => Object.assign(r.bindings, { [use]: r.bindings[4] }),
    ],
    ["nothing is bound", (r) => Object.assign(r.bindings, { [use]: 1e9 })],
    ["offset 0 is bound", (r) => Object.assign(r.bindings, { 0: 0 })],
    ["should have library: false", (r) => Object.assign(symbolAt(r, 4), { library: true })],
    ["has the id 77", (r) => Object.assign(symbolAt(r, 4), { id: 77 })],
    ["not a missing one", (r) => Object.assign(symbolAt(r, 4), { scope: 77 })],
    ["is not inside the file scope", (r) => Object.assign(r.scopes[1], { parent: 2 })],
    ["is not inside the file scope", (r) => Object.assign(r.scopes[1], { parent: 77 })],
    ["the file scope alone", (r) => Object.assign(r.scopes[0], { parent: 0 })],
    [
      "should not be in the same scope",
      (r) => Object.assign(symbolAt(r, source.indexOf("z")), { scope: symbolAt(r, use).scope }),
    ],
    [
      "has two symbols",
      (r) => {
        r.symbols[77] = { ...symbolAt(r, use), id: 77 };
        r.bindings[use] = 77;
      },
    ],
  ])("it finds: %s", (message, change) => {
    expect(judgeAfter(change)).toContain(message);
  });
});

describe("the printer", () => {
  test("it shows the scopes that hold something, and the library names in use", () => {
    const source = "#include <stdio.h>\nint f(int n) { {} return n + EOF; }";
    expect(printResolution(resolved(source).resolution).replace(/ #\d+/g, "")).toBe(
      [
        "file scope",
        "  constant EOF, from the library at 1:1, 1 occurrence",
        "  function f, declared at 2:5, 1 occurrence",
        "  function scope",
        "    block scope",
        "      parameter n, declared at 2:11, 2 occurrences\n",
      ].join("\n"),
    );
  });

  test("its lines stay short at any depth", () => {
    const source = `void f(void) ${"{ int x;".repeat(300)}${"}".repeat(300)}`;
    const lines = printResolution(resolved(source).resolution).split("\n");
    expect(lines.filter((line) => line.includes("variable x"))).toHaveLength(300);
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(120);
  });
});
