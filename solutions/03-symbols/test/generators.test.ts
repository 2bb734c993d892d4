import { expectedDiagnostics } from "@dragonet/harness/lab/internal";
import { expect, test } from "vitest";
import { attributeInput } from "../../inputs.ts";
import staff from "../staff.ts";
import { drawn } from "./drawn.ts";

test.each(staff.preparers)("the reference agrees with what drawn $part cases say", (preparer) => {
  const cases = drawn(preparer.part, 8);
  expect(cases.length).toBeGreaterThan(5);
  for (const { text, ending } of cases) {
    expect(() => preparer.prepare({ path: `drawn${ending}`, text }), text).not.toThrow();
  }
});

test("a valid program is well typed, and marks some name", () => {
  for (const { text } of drawn("bindings", 5)) {
    expect(() => attributeInput(text), text).not.toThrow();
    expect(text).toContain("/*2*/");
  }
});

test("an invalid program has exactly one error", () => {
  for (const file of drawn("errors", 8)) expect(expectedDiagnostics(file)).toHaveLength(1);
});
