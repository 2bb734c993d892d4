import { expect, test } from "vitest";
import { withMistake } from "../src/course/mistakes.ts";
import { coreOnly, makeSkeleton } from "../src/course/skeleton.ts";

const skeleton = (text) => makeSkeleton(new Map([["a.ts", text]])).get("a.ts");

test("a task keeps its hint and loses its answer, and a hidden region goes", () => {
  const reference = `import type { Span } from "@dragonet/language";

export function width(span: Span): number {
  // #region task width
  // Subtract.
  const answer = secret(span);
  // So far so good.
  return answer;
  // #endregion
}

// #region hidden
function secret(span: Span): number {}
// #endregion
`;
  expect(skeleton(reference)).toBe(`import { notImplemented, type Span } from "@dragonet/language";

export function width(span: Span): number {
  // TODO width
  // Subtract.
  throw notImplemented("width");
}
`);
});

test("a blank leaves no throw, and a wholly hidden file is left out", () => {
  expect(skeleton("[\n  // #region blank rows\n  1,\n  // #endregion\n];")).toBe(
    "[\n  // TODO rows\n];\n",
  );
  expect(skeleton("// #region hidden\nanswer();\n// #endregion\n")).toBeUndefined();
});

test("an extension inside a task goes with it, or alone from a core-only solution", () => {
  const reference = [
    "// #region task all",
    "// #region extension enum",
    "// A hint.",
    "enumerate();",
    "// #endregion",
    "core();",
    "// #endregion",
  ].join("\n");
  expect(skeleton(reference)).toMatch(/\n\n\/\/ TODO all\nthrow notImplemented\("all"\);\n$/);
  expect(coreOnly(new Map([["a.ts", reference]])).get("a.ts")).toBe(
    `import { needsExtension } from "@dragonet/language";

// TODO (extension enum)
// A hint.
throw needsExtension("enum");
core();
`,
  );
});

test.each([
  "// #region task open\nanswer();",
  "// #region tsak typo\nanswer();\n// #endregion",
  "// #region hidden\n// #region hidden\n// #endregion\n// #endregion",
  "// #endregion",
])("a broken marker cannot leak an answer: %j", (text) => {
  expect(() => skeleton(text)).toThrow("src/a.ts:1:");
});

test("a mistake must have exactly one place", () => {
  const apply = (find) =>
    withMistake(new Map([["a.ts", "a + b + c"]]), {
      id: "m",
      edits: [{ file: "a.ts", find, replace: "$&" }],
    });
  expect(apply("b").get("a.ts")).toBe("a + $& + c");
  expect(() => apply("+")).toThrow("occurs 2 times");
  expect(() => apply("d")).toThrow("occurs 0 times");
});
