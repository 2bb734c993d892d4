// The reference against JavaScript's own regular expressions, and the judges against other answers.

import { judgeDfa } from "@dragonet/labs/01-lexer/judge/dfa";
import { judgeNfa } from "@dragonet/labs/01-lexer/judge/nfa";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { buildDfa, buildNfa, scan } from "../src/index.ts";
import { readSpec } from "../src/notation.ts";
import { Table } from "../src/table.ts";
import { expectNfa, ruleFor } from "../staff/automata.ts";

// A pattern is written twice: in the lab's notation, and in JavaScript's.
const { pattern } = fc.letrec((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      ['"a"', "a"],
      ['"b"', "b"],
      ['""', "(?:)"],
      ["[b-d]", "[b-d]"],
      ["[^ac]", "[^ac]"],
      ["pair", "(?:ab|c)"],
    ),
    fc
      .tuple(tie("pattern"), fc.constantFrom("", "|"), tie("pattern"))
      .map(([a, op, b]) => [`(${a[0]} ${op} ${b[0]})`, `(?:${a[1]}${op}${b[1]})`]),
    fc
      .tuple(tie("pattern"), fc.constantFrom("*", "+", "?"))
      .map(([a, op]) => [`${a[0]}${op}`, `(?:${a[1]}${op})`]),
  ),
}));
const rules = fc.array(pattern, { minLength: 1, maxLength: 3 });
const text = fc.string({ unit: fc.constantFrom(..."aabbcdé"), maxLength: 7 });

const specOf = (patterns) =>
  readSpec(`let pair = "ab" | "c"\n${patterns.map(([p], i) => `token r${i} = ${p}`).join("\n")}`);
const firstMatching = (patterns, word) => {
  const index = patterns.findIndex(([, js]) => new RegExp(`^${js}$`).test(word));
  return index < 0 ? null : index;
};
const one = (source) => readSpec(`token t = ${source}`);

describe("the reference", () => {
  test("its DFA picks the first rule that matches", () => {
    const property = fc.property(rules, fc.array(text, { minLength: 20 }), (patterns, words) => {
      const dfa = buildDfa(buildNfa(specOf(patterns)));
      for (const word of words) expect(ruleFor(dfa, word)).toBe(firstMatching(patterns, word));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test("it scans as trying every prefix does", () => {
    const property = fc.property(rules, text, (patterns, source) => {
      const expected = [];
      for (let start = 0; start < source.length; ) {
        let end = source.length;
        while (end > start && firstMatching(patterns, source.slice(start, end)) === null) end--;
        const rule = end > start ? `r${firstMatching(patterns, source.slice(start, end))}` : null;
        const text = source.slice(start, Math.max(end, start + 1));
        if (rule === null && expected.at(-1)?.rule === null) expected.at(-1).text += text;
        else expected.push({ rule, text });
        start += text.length;
      }
      expect(scan(specOf(patterns), source)).toMatchObject(expected);
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });

  test("it reads each character a bounded number of times, however far it retracts", () => {
    const next = vi.spyOn(Table.prototype, "next");
    expect(scan(one('"a" | "a"+ "b"'), "a".repeat(2000))).toHaveLength(2000);
    expect(next.mock.calls.length).toBeLessThan(5 * 2000);
    next.mockRestore();
  });

  test.each([
    ['let r = "a" r', '"r" is not defined above'],
    ['let a = "a"\nlet a = "b"', "defined twice"],
    ['token t = ("a"', "expected )"],
    ['token t = "a")', "unexpected )"],
    ["token t = [a", "not closed"],
    ["token t = [z-a]", "runs backwards"],
    ['token t = "\\u12"', "four hexadecimal digits"],
    ['token t = "a" |', "expected a name"],
    ['t = "a"', 'expected "let"'],
  ])("the notation refuses %j", (source, message) => {
    expect(() => readSpec(source)).toThrow(message);
  });
});

/** The same automaton with its states in reverse order. */
function renumbered({ start, states }) {
  const flip = (state) => states.length - 1 - state;
  return {
    start: flip(start),
    states: states.toReversed().map(({ edges, epsilon, accepts }) => ({
      edges: edges.toReversed().map((edge) => ({ ...edge, to: flip(edge.to) })),
      ...(epsilon && { epsilon: epsilon.map(flip) }),
      accepts,
    })),
  };
}

const edge = (character, to) => ({
  low: character.charCodeAt(0),
  high: character.charCodeAt(0),
  to,
});

describe("the judges", () => {
  test("they accept any numbering", () => {
    const property = fc.property(rules, (patterns) => {
      const spec = specOf(patterns);
      const expected = expectNfa(spec);
      expect(judgeNfa(renumbered(buildNfa(spec)), expected).message).toBe("");
      expect(judgeDfa(renumbered(expected.dfa), expected).message).toBe("");
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  test("they accept another construction of the same language", () => {
    const expected = expectNfa(one('("a" | "b")*'));
    const nested = buildNfa(one('("a"* "b"*)*'));
    const minimal = {
      start: 0,
      states: [{ edges: [edge("a", 0), edge("b", 0)], epsilon: [], accepts: 0 }],
    };
    for (const nfa of [nested, minimal]) expect(judgeNfa(nfa, expected).verdict).toBe("passed");
    for (const dfa of [buildDfa(nested), minimal]) {
      expect(judgeDfa(dfa, expected).verdict).toBe("passed");
    }
  });

  test("the DFA judge accepts a state for the empty set", () => {
    const states = [
      { edges: [edge("a", 1), edge("b", 2)], accepts: null },
      { edges: [{ low: 0, high: 0xffff, to: 2 }], accepts: 0 },
      { edges: [{ low: 0, high: 0xffff, to: 2 }], accepts: null },
    ];
    expect(judgeDfa({ start: 0, states }, expectNfa(one('"a"'))).verdict).toBe("passed");
  });

  test.each([
    ['[a-c]* "x"', '"x" should be rejected, but it is accepted by rule 0 (t)', null],
    ['[a-d]+ "x"', '"dx" should be rejected, but it is accepted by rule 0 (t)', null],
    [
      '[a-b]+ "x"',
      '"cx" should be accepted by rule 0 (t), but it is rejected',
      'rule 0 (t) should accept "cx"',
    ],
    [
      '[a-c] "x"',
      '"aax" should be accepted by rule 0 (t), but it is rejected',
      'rule 0 (t) should accept "aax"',
    ],
  ])("they name a short string on which %s is wrong", (source, ofDfa, ofNfa) => {
    const expected = expectNfa(one('[a-c]+ "x"'));
    const nfa = buildNfa(one(source));
    expect(judgeDfa(buildDfa(nfa), expected).message).toBe(ofDfa);
    expect(judgeNfa(nfa, expected).message).toBe(ofNfa ?? ofDfa);
  });

  const state = (edges, epsilon = []) => ({ edges, epsilon, accepts: null });
  test.each([
    [{ start: 5, states: [] }, "does not exist"],
    [{ start: 0, states: [state([edge("a", -1)])] }, "which is no state"],
    [{ start: 0, states: [state([{ low: 9, high: 1, to: 0 }])] }, "low is above its high"],
    [{ start: 0, states: Array(1000).fill(state([])) }, "allows at most"],
    [{ start: 0, states: [state(Array(20_000).fill(edge("a", 0)))] }, "more than 10000 edges"],
  ])("they refuse an automaton that cannot be run (%#)", (automaton, message) => {
    const expected = expectNfa(one('"a"'));
    expect(judgeNfa(automaton, expected).message).toContain(message);
    expect(judgeDfa(automaton, expected).message).toContain(message);
  });

  test("the DFA judge refuses a choice of edges", () => {
    const states = [state([edge("a", 1), edge("a", 0)]), { edges: [], accepts: 0 }];
    expect(judgeDfa({ start: 0, states }, expectNfa(one('"a"'))).message).toContain("two edges");
  });
});
