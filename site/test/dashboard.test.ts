import { describe, expect, test } from "vitest";
import { ClassFigures, histogram, median } from "../src/reports/class-figures.ts";
import { classOf, labOf, renderClass } from "./synthetic-class.ts";

test("a score falls in its own tenth, and only full marks in the last bar", () => {
  expect(histogram([0, 0.29, 0.3, 0.9, 2.99, 3, 3.3], 3)).toEqual([
    2, 1, 0, 1, 0, 0, 0, 0, 0, 1, 2,
  ]);
  expect([[], [5], [9, 1], [10, 9, 1]].map(median)).toEqual([undefined, 5, 5, 9]);
});

describe("a lab's figures", () => {
  const figures = new ClassFigures();
  const [P, W, T, N] = ["passed", "wrong-result", "threw", "not-implemented"];
  const labs = {
    a: labOf([W, W, P, P]),
    b: labOf([W, W, P, P]),
    c: labOf([T, W, P, P]),
    d: labOf([P, W, P, P]),
    e: labOf([P, P, P, P]),
    f: labOf([P, P, P, P]),
    g: labOf([N, N, N, N]),
    h: labOf([N, N, N, N]),
    i: { ...labOf(Array(4).fill("did-not-build")), problem: "a syntax error" },
    j: { ...labOf([]), score: 0, status: "missing", problem: "nothing was handed in" },
    k: { ...labOf(Array(4).fill("grader-fault")), score: null },
    l: { ...labOf([]), excused: true, problem: "nothing was handed in" },
  };
  for (const [id, lab] of Object.entries(labs)) figures.add(id, [lab]);
  const [lab] = figures.labs.values();

  test("count only work that ran, and say what is left out", () => {
    expect(lab.scores).toEqual([50, 50, 50, 75, 100, 100, 0, 0]);
    expect([...lab.apart.keys()]).toEqual([
      "did not build",
      "missing",
      "not yet marked",
      "excused",
    ]);
  });

  test("rank cases by how many students got them wrong", () => {
    const ranked = lab.mostFailed(10).map(({ example, count }) => [example.id, count]);
    expect(ranked).toEqual([
      ["part/topic/case-1", 4],
      ["part/topic/case-0", 3],
    ]);
  });

  test("group just those who fail the same cases in the same way", () => {
    expect(lab.sharedFailures().map(({ members }) => members)).toEqual([["a", "b"]]);
  });
});

test("the page lists every student as text, and grows by a row for each", () => {
  const [small, large] = [30, 300].map((size) => renderClass(classOf(size, 2, 8)));
  const page = large.get("staff/index.html");
  expect(page.match(/private link/g)).toHaveLength(300);
  expect(page).toContain("&lt;b>Student 299");
  expect(page).not.toContain("<b>");
  expect((page.length - small.get("staff/index.html").length) / 270).toBeLessThan(700);
});
