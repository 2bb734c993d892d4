import { expect, test } from "vitest";
import { CIRCULAR, CROSSED, NUMBERING, OPPOSITE } from "../views/examples.ts";
import workbench from "../workbench.ts";

const show = (title, grammar) =>
  workbench.views.find((view) => view.title === title).show({ grammar });

test("every example shows in every view", () => {
  const panels = workbench.examples.flatMap(({ texts }) =>
    workbench.views.flatMap((view) => view.show(texts)),
  );
  expect(panels.filter(({ kind }) => kind === "problem")).toEqual([]);
  expect(panels.length).toBeGreaterThan(workbench.examples.length * workbench.views.length);
});

test("a cycle is marked, edge by edge, and nothing else is", () => {
  const marked = (text) => show("Dependency graph", text)[0].dot.match(/-> .*marked/g) ?? [];
  // Two edges in start, four in both, and one in each leaf.
  expect(marked(`${CIRCULAR}tree start(both(x, y))`)).toHaveLength(8);
  expect(marked(`${CIRCULAR}tree start(both(y, x))`)).toHaveLength(0);
});

test("the views name what they find", () => {
  expect(show("Generated rules", NUMBERING)[0].rows).toContainEqual([
    "node",
    "right.count:in ← left.count:out",
    "copy",
    "",
  ]);
  expect(show("Visit plan", OPPOSITE).map(({ kind }) => kind)).toEqual(["note", "code"]);
  expect(show("Circularity", CROSSED)[0].text).toBe("No tree of S has a cycle.");
  expect(show("Circularity", CIRCULAR)[1].caption).toBe("The cycle in start(both(x, y)).");
});

test.each([
  ["value = 1", "a rule needs a production"],
  ["p : P -> left", "expected name : Symbol -> child:Symbol"],
  ["p : P ->\n  t = 1 +", "expected a name"],
  ["p : P ->\non q", "q is no production yet"],
  ["p : P -> a:P\n  t = a.size", "there is no attribute called size"],
  ["synthesized s : P\np : P ->", "p has no rule for lhs.s, which is declared in all > main"],
  ["synthesized s : P\np : P ->\n  s = q.s", "p has no child for q.s, which is used in all > main"],
  ["inherited i : P\np : P ->\n  i = 1", "p is given lhs.i, so it cannot define it in all > main"],
  ["inherited i : Q\np : P ->\n  t = i", "p uses lhs.i in all > main, but no aspect declares"],
  ["p : P -> a:P\ntree p", "p takes P"],
  ["p : P ->\nq : Q ->\nm : P ->\n  means q", "the pattern of m"],
])("%j is a problem", (text, message) => {
  const [panel] = show("Dependency graph", text);
  expect(panel).toMatchObject({ kind: "problem", message: expect.stringContaining(message) });
});

test("a mistake in the notation is underlined, and a huge tree is not built", () => {
  expect(show("Visit plan", "p : P ->\n  t = (")[0].span).toEqual({ start: 9, end: 16 });
  const huge = "p : P -> a:P b:P\nq : P ->\ntree repeat 50 p(_, _) around q";
  expect(show("Dependency graph", huge)[0].text).toContain("is not drawn");
});
