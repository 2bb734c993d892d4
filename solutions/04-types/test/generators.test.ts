import { expectedDiagnostics } from "@dragonet/harness/lab/internal";
import { randomFrom } from "@dragonet/harness/random";
import { expect, test } from "vitest";
import staff from "../staff.ts";
import { drawnCases } from "./drawn.ts";

const cases = drawnCases(15);

function prepare(file) {
  const { prepare } = staff.preparers.find(({ part }) => file.topic.startsWith(`${part}/`));
  expect(() => prepare(file), file.text).not.toThrow();
}

test("the reference agrees with what each generated case expects", () => {
  expect(cases.length).toBeGreaterThan(500);
  cases.forEach(prepare);
});

test("a case that is shrunk as far as it goes is sound, and a few lines long", () => {
  const simplest = randomFrom({
    below: () => 0,
    many: (_min, _max, make, fewest = 0) => Array.from({ length: fewest }, (_, i) => make(i)),
    node: (_, make) => make(),
  });
  for (const { topic, generate } of staff.generators.filter(({ ending }) => ending === ".c")) {
    const text = generate(simplest);
    prepare({ topic, path: "case.c", text });
    expect(text.trim().split("\n").length, text).toBeLessThanOrEqual(6);
  }
});

test("each program of the errors part has one error, and every core code is planted", () => {
  const planted = drawnCases(80, "errors").map(expectedDiagnostics);
  expect(planted.filter((errors) => errors.length !== 1)).toEqual([]);
  const core = `invalid-specifiers empty-declaration invalid-derivation function-member
    incomplete-type invalid-length type-too-large invalid-parameter conflicting-types invalid-main
    invalid-operands not-scalar not-assignable not-addressable incompatible-types invalid-cast
    invalid-sizeof not-a-struct no-such-member not-a-function argument-count invalid-return
    invalid-initializer excess-initializer variable-length-array declarator-too-long`.split(/\s+/);
  expect(planted.map(([{ code }]) => code)).toEqual(expect.arrayContaining(core));
});
