// Random programs with very few names, against gcc. No declaration in them has a type that could
// conflict with another's, so whatever gcc refuses, it refuses for a name.

import { spawnSync } from "node:child_process";
import { expectedDiagnostics } from "@dragonet/harness/lab/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { resolverInput } from "../../inputs.ts";
import { resolve } from "../src/index.ts";
import { drawn } from "./drawn.ts";

function gcc(source) {
  const args = ["-std=c17", "-pedantic-errors", "-fno-builtin", "-S", "-o-", "-xc", "-"];
  const result = spawnSync("mipsel-linux-gnu-gcc", args, { input: source, encoding: "utf8" });
  if (result.error) throw result.error;
  return result;
}

/** The assembly, or null if the program is refused. */
function compile(source) {
  const { stdout, status } = gcc(source);
  return status === 0 ? stdout : null;
}

const name = fc.constantFrom("a", "b", "c");
const fill = (template, ...parts) =>
  fc.tuple(...parts).map((values) => template.replace(/\$(\d)/g, (_, index) => values[index]));
const some = (item, maxLength) => fc.array(item, { maxLength }).map((items) => items.join(" "));

const declaration = fc.oneof(
  fill("int $0;", name),
  fill("int $0 = sizeof &$1;", name, name),
  fill("int $0(int $1, int $2[sizeof &$3]);", name, name, name, name),
  fill("struct $0;", name),
  fill("struct $0 { int $1; struct $2 *$3; };", name, name, name, name),
);
const expression = fc.oneof(
  fill("use((int)&$0, 0)", name),
  fill("use(sizeof(struct $0 { char $1[$2]; }), 0)", name, name, fc.integer({ min: 1, max: 99 })),
  fill("use(sizeof(struct $0 *), 0)", name),
);
const { statement, block } = fc.letrec((tie) => ({
  block: fill("{ $0 }", some(fc.oneof(declaration, tie("statement"), tie("statement")), 3)),
  statement: fc.oneof(
    { maxDepth: 3 },
    fill("$0;", expression),
    tie("block"),
    fill("if ($0) $1 else $2", expression, tie("statement"), tie("statement")),
    fill("do $0 while ($1);", fc.oneof(tie("statement"), fc.constant("break;")), expression),
    fill("for (struct $0 *p = 0; ; ) $1", name, tie("statement")),
    fill("for (int $0 = 0; $1; ) $2", name, expression, tie("statement")),
  ),
}));
const program = fill(
  "int use(int, int); $0\nint $1(int $2, int *$3) $4\n$5\nvoid g(void) { $6 }\n",
  some(declaration, 3),
  fc.constantFrom("a", "f", "f"),
  name,
  fc.constantFrom("b", "p", "p"),
  block,
  some(declaration, 1),
  some(statement, 1),
);

/** Gives every symbol without linkage a name of its own, so that nothing hides anything. */
function renameApart(source, { bindings, symbols, scopes }) {
  return source.replace(/\w+/g, (word, offset) => {
    const symbol = symbols[bindings[offset]];
    if (!symbol || symbol.kind === "function") return word;
    const global = symbol.kind === "variable" && scopes[symbol.scope].kind === "file";
    return global ? word : `${word}_${symbol.id}`;
  });
}

test("gcc refuses the same programs, and renaming by symbol changes no code", () => {
  let accepted = 0;
  const sources = fc.sample(program, { seed: 1, numRuns: 300 });
  for (const source of sources) {
    const { resolution, diagnostics } = resolve(...resolverInput(source));
    const assembly = compile(source);
    expect(diagnostics.length === 0, source).toBe(assembly !== null);
    if (assembly === null) continue;
    accepted++;
    expect(compile(renameApart(source, resolution)), source).toBe(assembly);
  }
  expect(accepted).toBeGreaterThan(20);
  expect(accepted).toBeLessThan(sources.length - 50);
});

test("gcc accepts drawn programs, and renaming by their marks changes no code", () => {
  for (const { text } of drawn("bindings", 5)) {
    // Members are named after `.` with no mark, and the library's names are not ours to change.
    const { bindings, symbols } = resolve(...resolverInput(text)).resolution;
    const renamed = text.replace(/(\w+)\/\*(\d+)\*\//g, (_, name, mark, offset) => {
      const { kind, library } = symbols[bindings[offset]];
      return kind === "member" || library ? name : `${name}_apart${mark}`;
    });
    const { stdout, stderr, status } = gcc(text);
    expect(status, text + stderr).toBe(0);
    expect(compile(renamed)?.replace(/_apart\d+/g, ""), text).toBe(stdout);
  }
});

test("gcc refuses a drawn program at its planted error", () => {
  for (const file of drawn("errors", 8)) {
    const [{ line }] = expectedDiagnostics(file);
    const { stderr } = gcc(file.text);
    const first = /^<stdin>:(\d+):\d+: error/m.exec(stderr);
    expect(Number(first?.[1]), file.text + stderr).toBe(line);
  }
});
