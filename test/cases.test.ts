// A lab checks a case against its own stage. This checks each against the whole compiler.

import { expectedDiagnostics, neededExtensions } from "@dragonet/harness/lab/internal";
import { EXTENSIONS } from "@dragonet/language";
import { CODES_BY_STAGE, codeInfo } from "@dragonet/language/internal";
import * as stages from "@dragonet/solutions/stages";
import { expect, test } from "vitest";
import { compile } from "../packages/cli/src/pipeline.ts";
import { ALL_CASES, C_CASES } from "./c-cases.ts";
import { extensionsUsed } from "./extensions-used.ts";

const errors = (list) =>
  list
    .filter(({ code }) => !codeInfo(code)?.warning)
    .map(({ code, line }) => `${code} on line ${line}`)
    .sort()
    .join(", ");

test("the compiler reports just the errors that each C case expects", () => {
  const disagreements = C_CASES.flatMap((file) => {
    const { diagnostics } = compile(file.text, stages, "ir");
    const reported = errors(diagnostics.map(({ code, span }) => ({ code, line: span.line })));
    const expected = errors(expectedDiagnostics(file));
    return reported === expected ? [] : `${file.path}: expects [${expected}], gets [${reported}]`;
  });
  expect(disagreements).toEqual([]);
});

test("each C case names just the extensions that it uses", () => {
  const disagreements = C_CASES.flatMap((file) => {
    const named = EXTENSIONS.filter((name) => neededExtensions(file).includes(name)).join(", ");
    const used = extensionsUsed(file.text)?.join(", ") ?? named;
    return named === used ? [] : `${file.path}: names [${named}], uses [${used}]`;
  });
  expect(disagreements).toEqual([]);
});

test.each([
  ["public", false, 250],
  ["hidden", true, 750],
])("there are enough %s cases, and one for every code of a lab", (_name, hidden, least) => {
  const cases = ALL_CASES.filter((file) => file.hidden === hidden);
  expect(cases.length).toBeGreaterThanOrEqual(least);
  const covered = new Set(cases.flatMap(expectedDiagnostics).map(({ code }) => code));
  // No lab reports the driver's codes. compile.test.ts has a program for each.
  const { driver: _, ...labCodes } = CODES_BY_STAGE;
  const codes = Object.values(labCodes).flatMap(Object.keys);
  expect(codes.filter((code) => !covered.has(code))).toEqual([]);
});

test("no code belongs to two stages", () => {
  const codes = Object.values(CODES_BY_STAGE).flatMap(Object.keys);
  expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
});

test("no hidden case is a copy of a public one", () => {
  const texts = new Set(ALL_CASES.filter(({ hidden }) => !hidden).map(({ text }) => text));
  const copies = ALL_CASES.filter(({ hidden, text }) => hidden && texts.has(text));
  expect(copies.map(({ path }) => path)).toEqual([]);
});
