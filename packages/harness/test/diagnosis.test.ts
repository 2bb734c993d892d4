import { expect, test } from "vitest";
import { diagnose, diagnoseResults, signatureOf, symptomOf, symptomsOf } from "../src/diagnosis.ts";

/** A letter for each case of the topics `p/a` and `p/b`: "." passes, and "?" is not implemented. */
function results(pattern) {
  return pattern.split(" ").flatMap((letters, index) =>
    [...letters].map((letter, at) => {
      const topic = "ab"[index];
      const verdict = { ".": "passed", "?": "not-implemented", "!": "threw" }[letter];
      return {
        case: { id: `p/${topic}/${at}`, part: "p", topic, hidden: index === 0 },
        verdict: verdict ?? "wrong-result",
        message: `expected 1, but got ${letter}`,
      };
    }),
  );
}

const mistake = (description, topic, pattern) =>
  signatureOf({ description, topic: `p/${topic}` }, results(pattern));
const FIRST = mistake("first", "a", "xx.. ....");
const SECOND = mistake("second", "b", ".x.z yyy.");
const guess = (pattern, catalogue = [FIRST, SECOND]) =>
  diagnose(catalogue, symptomsOf(results(pattern))).map(({ description }) => description);

test.each([
  ["the same failures", "xx.. ....", ["first"]],
  ["unwritten work", "xx.? ????", ["first"]],
  ["an unknown fault in another topic", "xx.. ...q", ["first"]],
  ["two mistakes that meet in a case", "xq.z yyy.", ["first", "second"]],
  ["no failure", ".... ....", []],
  ["a pass where the mistake fails", "x... ....", []],
  ["the same cases in other words", "qq.. ....", []],
  ["more failures in the topic", "xxx. ....", []],
  ["failures everywhere else", "xx.. qqqq", []],
  ["a crash", "!!.. ....", []],
])("%s", (_, pattern, expected) => {
  expect(guess(pattern)).toEqual(expected);
});

test("a mistake that passes nothing is never named", () => {
  expect(guess("xxxx xxxx", [mistake("blunt", "a", "xxxx xxxx")])).toEqual([]);
});

test("mistakes that look alike silence each other, and a wider one silences a narrower", () => {
  expect(guess("xx.. ....", [FIRST, mistake("twin", "a", "xx.. ....")])).toEqual([]);
  expect(guess("xxx. ....", [FIRST, mistake("wider", "a", "xxx. ....")])).toEqual(["wider"]);
});

test.each([
  [
    "wrong-result",
    "did not expect undeclared at line 3, column 3: 'total' is not declared",
    "did not expect undeclared at line 3, column 3: who is total?",
  ],
  ["wrong-result", "but got a at line 1; b at line 2", "but got b at line 2; a at line 1"],
  ["wrong-result", "the variable x (symbol 0) is wrong", "the variable x (symbol 71) is wrong"],
  [
    "convention-broken",
    'line 39 of the assembly, at "jal c_f": $sp is 0x7fffefbc at this call',
    'line 204 of the assembly, at "jalr $t9": $sp is 0x7fffef04 at this call',
  ],
  ["threw", "RangeError: too deep\n  at a.ts:1", "RangeError: too deep\n  at b.ts:9"],
])("what a solution may choose is no part of a symptom: %s, %s", (verdict, one, other) => {
  expect(symptomOf({ verdict, message: one })).toEqual(symptomOf({ verdict, message: other }));
});

test("a signature holds no text of a failure", () => {
  expect(JSON.stringify(FIRST)).not.toContain("expected");
});

test("no signature is asked for unless code that answers has failed", async () => {
  const asked = [];
  const catalogue = async (topics) => {
    asked.push([...topics]);
    return [FIRST, SECOND];
  };
  for (const pattern of [".... ....", "???? ????", "!!!! !!!!", "xx.. ..??"]) {
    await diagnoseResults(results(pattern), catalogue);
  }
  expect(asked).toEqual([["p/a"]]);
});
