// The reference against gcc: which programs are valid, and what types and values they have.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expectedDiagnostics } from "@dragonet/harness/lab/internal";
import { formatType, sizeOf } from "@dragonet/language";
import { codeInfo } from "@dragonet/language/internal";
import { expect, test } from "vitest";
import { checkerInput } from "../../inputs.ts";
import { constantValue } from "../src/constants.ts";
import { check } from "../src/index.ts";
import { expectAgreement, imagesOfGcc, linesThatGccRefuses } from "./gcc.ts";
import * as random from "./random.ts";

const SEED = 4;

const checked = (source) => check(...checkerInput(source));

test("random expressions are valid when gcc says so, with the same type", () => {
  const pick = random.picker(SEED);
  // Operands come from expressions that were valid, so each sample has at most one mistake.
  const pool = [...random.LEAVES];
  const samples = [];
  for (let index = 0; index < 6000; index++) {
    const text = random.expression(pick, () => pick(pick([random.LEAVES, pool])));
    const { program, diagnostics } = checked(`${random.PRELUDE}void f(void) { ${text}; }`);
    // gcc lets the left side of a difference point to an incomplete array, and C does not.
    if (text.startsWith("(open - ")) continue;
    const valid = diagnostics.length === 0;
    const { type, kind, value } = program.functions[0].body.items[0].expression;
    const facts = [
      `__builtin_types_compatible_p(__typeof__((void)0, ${text}), ${formatType(type)})`,
    ];
    if (kind === "constant") facts.push(`${text} == ${value}`);
    const assertion = valid ? `_Static_assert(${facts.join(" && ")}, "");` : "";
    samples.push({ valid, line: `void f${index}(void) { ${text}; ${assertion} }` });
    // gcc folds `!(int *)1` to a null pointer constant, which in C it is not.
    const mayFold = type.kind === "integer" && /NULL|\*\)/.test(text);
    if (valid && !mayFold && text.length < 60) pool.push(text);
  }
  expectAgreement(random.PRELUDE, samples);
});

test("random constant expressions have a value when gcc says so, and the same one", () => {
  const pick = random.picker(SEED);
  const pool = ["1"];
  const samples = [];
  for (let index = 0; index < 4000; index++) {
    const text = random.constant(pick, () => pick(pool));
    const { functions } = checked(`void f(void) { ${text}; }`).program;
    const value = constantValue(functions[0].body.items[0].expression);
    const fact = value === null ? `${text} | 1` : `${text} + 0LL == ${value}LL`;
    samples.push({ valid: value !== null, line: `enum { e${index} = 1 / !!(${fact}) };` });
    if (value !== null && text.length < 60) pool.push(text);
  }
  expectAgreement("", samples);
});

test("random pairs of declarations agree when gcc says so", () => {
  const pick = random.picker(SEED);
  const samples = [];
  for (let index = 0; index < 6000; index++) {
    const name = `d${index}`;
    const first = random.declaration(pick, name);
    const edit = pick([
      [/\[\d?\]/, "[]"],
      [/\[\d?\]/, "[2]"],
      [/\([^*()][^()]*\)/, "()"],
      [/int(?!.*int)/, "char"],
    ]);
    const line = `${pick([true, false]) ? `${first}; ${first.replace(...edit)}` : `${first.replace(...edit)}; ${first}`};`;
    const { diagnostics } = checked(`struct hidden;\n${line}`);
    // gcc refuses a global `void` only when it generates code.
    if (/^void d\d+;/.test(line)) continue;
    samples.push({ valid: diagnostics.length === 0, line });
  }
  expectAgreement("struct hidden;\n", samples);
});

function imageOf({ type, initializer }, records) {
  const image = Buffer.alloc(sizeOf(type, records));
  for (const { offset, value } of initializer) {
    if (value.kind === "string") image.write(value.bytes, offset, "latin1");
    else image.writeIntLE(constantValue(value), offset, sizeOf(value.type, records));
  }
  return image.toString("hex");
}

test("random initialisers are valid when gcc says so, and fill the same bytes", () => {
  const pick = random.picker(SEED);
  const samples = Array.from({ length: 3000 }, (_, index) => {
    const line = random.initialized(pick, `v${index}`);
    return { line, valid: checked(random.AGGREGATES + line).diagnostics.length === 0 };
  });
  expectAgreement(random.AGGREGATES, samples);

  const lines = samples.flatMap(({ valid, line }) => (valid ? line : []));
  const source = random.AGGREGATES + lines.join("\n");
  const { globals, records } = checked(source).program;
  const names = globals.map(({ name }) => name);
  expect(globals.map((each) => imageOf(each, records))).toEqual(imagesOfGcc(source, names));
});

const writtenCases = ["../../../labs/04-types/cases", "../hidden"].flatMap((folder) => {
  const root = new URL(folder, import.meta.url).pathname;
  const names = readdirSync(root, { recursive: true }).filter((name) => name.endsWith(".c"));
  return names.map((name) => ({ path: name, text: readFileSync(join(root, name), "utf8") }));
});

// gcc puts a conflict with a header inside the header, and refuses a global `void` only when it
// generates code.
const OUT_OF_REACH = /^#include|^void \w+;/;

test("gcc refuses every line on which a case expects an error", () => {
  const cases = writtenCases.filter(({ path }) => path.startsWith("errors"));
  const accepted = cases.flatMap((file) => {
    const refused = linesThatGccRefuses(file.text);
    return expectedDiagnostics(file)
      .filter(({ line }) => !OUT_OF_REACH.test(file.text.split("\n")[line - 1]))
      .filter(({ code, line }) => !codeInfo(code).validC && !refused.has(line))
      .map(({ line }) => `${file.path}:${line}`);
  });
  expect(cases.length).toBeGreaterThan(50);
  expect(accepted).toEqual([]);
});

test("gcc accepts every other case", () => {
  const cases = writtenCases.filter(({ path }) => !path.startsWith("errors"));
  const refused = cases.filter(({ text }) => linesThatGccRefuses(text).size > 0);
  expect(cases.length).toBeGreaterThan(50);
  expect(refused.map(({ path }) => path)).toEqual([]);
});
