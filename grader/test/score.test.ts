import { expect, test } from "vitest";
import { scoreLab } from "../src/grading/score.ts";

const VERDICT = { "+": "passed", "-": "wrong-result", "?": "grader-fault" };

/** Each part is its points and then a string of marks for each topic's hidden cases. */
function score(...parts) {
  const results = parts.flatMap(([, ...topics], part) =>
    topics.flatMap((marks, topic) => [
      { verdict: "wrong-result", case: { part, topic, hidden: false } },
      ...[...marks].map((mark) => ({
        verdict: VERDICT[mark],
        case: { part, topic, hidden: true },
      })),
    ]),
  );
  return scoreLab({ lab: { parts: parts.map(([points], id) => ({ id, points })) } }, results).score;
}

test("topics weigh the same however many cases they have, and public cases weigh nothing", () => {
  expect(score([10, "+", "---------"])).toBe(5);
  expect(score([12, "+-", "+++-"])).toBe(7.5);
});

test("totals are exact", () => {
  expect(score([1, "+---------"], [1, "++--------"])).toBe(0.3);
  expect(score([10, "+++", "+++++++", "+"])).toBe(10);
  expect(score([57, "+".padEnd(100, "-")])).toBe(0.57);
});

test("one failure never rounds up to full marks", () => {
  expect(score([1, "-".padEnd(1000, "+")])).toBe(0.99);
});

test("extra credit adds to the score and not to the maximum", () => {
  const result = (verdict, extra) => ({
    verdict,
    case: { part: 0, topic: 0, hidden: true, extra },
  });
  const results = [result("passed", false), result("passed", true), result("threw", true)];
  const lab = scoreLab({ lab: { parts: [{ id: 0, points: 20 }] }, extraPoints: 5 }, results);
  expect(lab).toMatchObject({ score: 22.5, max: 20, extra: { score: 2.5, max: 5 } });
});

test("a fault of the grader leaves the mark unknown, not zero", () => {
  expect(score([5, "++"], [5, "+?"])).toBeNull();
});
