import { expect, test } from "vitest";
import parsing from "../../09-general-parsing/workbench.ts";
import transforms from "../../10-grammar-transforms/workbench.ts";

const show = (workbench, title, texts) =>
  workbench.views.find((view) => view.title === title).show(texts);

test.each([parsing, transforms])(
  "every view of $title shows every example",
  ({ views, examples }) => {
    for (const view of views) {
      for (const { texts } of examples) {
        expect(view.show(texts).map(({ kind }) => kind)).not.toContain("problem");
      }
      expect(view.show({ grammar: "S ::= x ;", input: "" })).toMatchObject([
        { kind: "problem", input: "grammar", span: { start: 6, end: 7 } },
      ]);
    }
  },
);

test("the transformed grammar builds the original's tree", () => {
  const grammar = "%left '-' ; E ::= E '-' E | 'n' ;";
  const [tree] = show(transforms, "Parse", { grammar, input: "n - n - n" });
  expect(tree.text).toBe("E(E(E(n) - E(n)) - E(n))");
});

test.each([
  [parsing, "Forest"],
  [transforms, "Parse"],
])("workbench %# underlines the token at fault", (workbench, title) => {
  const [problem] = show(workbench, title, { grammar: "S ::= { 'ab' } ;", input: "ab  cd ab" });
  expect(problem).toMatchObject({ input: "input", span: { start: 4, end: 6 } });
});
