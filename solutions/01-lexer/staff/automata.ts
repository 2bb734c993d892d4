// Cases for the two automata. A `.spec` file holds regular definitions. A `.nfa` file has lines
// `start 0`, `0 -> 1 [a-z]`, `1 -> 2` (an ε-edge) and `2 accepts 0`, and its rules are numbers.
//
//   // expect: RULE matches WORD WORD...     `nothing` stands for no rule, and `ε` for no text
//   // states: N                             the size of the subset construction's DFA

import { type CaseFile, commentsLabelled, preparer } from "@dragonet/harness/lab";
import { step } from "@dragonet/labs/01-lexer/judge/automata";
import type { ExpectedNfa } from "@dragonet/labs/01-lexer/judge/nfa";
import { dfaPart, nfaPart } from "@dragonet/labs/01-lexer/lab";
import { type regular, required } from "@dragonet/language";
import { buildDfa, buildNfa } from "../src/index.ts";
import { readSpec } from "../src/notation.ts";

/** Besides those that cover the DFA's edges, this many of the shortest paths are tried. */
const SHORT_PATHS = 300;

export const nfaPreparer = preparer(nfaPart, (file) => {
  const spec = readSpec(file.text);
  const expected = expectNfa(spec);
  confirmMatches(file, expected.dfa, spec);
  return { args: [spec], expected };
});

export const dfaPreparer = preparer(dfaPart, (file) => {
  const spec = file.path.endsWith(".nfa") ? null : readSpec(file.text);
  const nfa = spec ? buildNfa(spec) : readNfa(file.text);
  const dfa = buildDfa(nfa);
  confirmMatches(file, dfa, spec);
  for (const { text } of commentsLabelled("states", file)) {
    if (Number(text) === dfa.states.length) continue;
    throw new Error(`the case expects ${text} states, but the reference has ${dfa.states.length}`);
  }
  const names = spec?.rules.map(({ name }) => name) ?? [];
  // The one more is for a state that stands for the empty set.
  return { args: [nfa], expected: { dfa, maxStates: dfa.states.length + 1, names } };
});

export function expectNfa(spec: regular.Spec): ExpectedNfa {
  const dfa = buildDfa(buildNfa(spec));
  const size = spec.rules.reduce((sum, { pattern }) => sum + 1 + sizeOf(pattern, spec), 1);
  const names = spec.rules.map(({ name }) => name);
  return { dfa, maxStates: 4 * size, names, probes: probesOf(dfa) };
}

/** The ranges and operators of a pattern, with names written out and `r+` counted as `r r*`. */
function sizeOf(regex: regular.Regex, spec: regular.Spec): number {
  const total = (parts: regular.Regex[]): number =>
    parts.reduce((sum, part) => sum + sizeOf(part, spec), Math.max(parts.length - 1, 1));
  switch (regex.kind) {
    case "class":
      return Math.max(regex.ranges.length, 1);
    case "name": {
      const definition = spec.definitions.find(({ name }) => name === regex.name);
      return sizeOf(required(definition, "definition").pattern, spec);
    }
    case "sequence":
      return total(regex.items);
    case "choice":
      return total(regex.options);
    case "star":
    case "optional":
      return sizeOf(regex.body, spec) + 1;
    case "plus":
      return 2 * sizeOf(regex.body, spec) + 2;
  }
}

interface Path {
  text: string;
  state: number;
}

/** Accepted strings that take every pair of successive edges, and both ends of every range. */
function probesOf(dfa: regular.Dfa): ExpectedNfa["probes"] {
  const extend = ({ text, state }: Path, end: "low" | "high"): Path[] =>
    required(dfa.states[state], "state").edges.map((edge) => ({
      text: text + String.fromCharCode(edge[end]),
      state: edge.to,
    }));
  const shortestFrom = (start: Path): Path[] => {
    const paths = new Map([[start.state, start]]);
    for (const path of paths.values()) {
      for (const next of extend(path, "low"))
        if (!paths.has(next.state)) paths.set(next.state, next);
    }
    return [...paths.values()];
  };

  const start = { text: "", state: dfa.start };
  const short = [start];
  for (const path of short) if (short.length < SHORT_PATHS) short.push(...extend(path, "low"));
  const covering = shortestFrom(start)
    .flatMap((path) => [...extend(path, "low"), ...extend(path, "high")])
    .flatMap((path) => [path, ...extend(path, "low")]);

  const probes = new Map<string, number>();
  for (const path of [...short, ...covering]) {
    const finished = shortestFrom(path).find(({ state }) => dfa.states[state]?.accepts !== null);
    if (finished) probes.set(finished.text, required(dfa.states[finished.state]?.accepts, "rule"));
  }
  return Array.from(probes, ([text, rule]) => ({ text, rule })).sort(
    (a, b) => a.text.length - b.text.length,
  );
}

function confirmMatches(file: CaseFile, dfa: regular.Dfa, spec: regular.Spec | null): void {
  const lines = commentsLabelled("expect", file);
  if (lines.length === 0) throw new Error("the case has no `// expect:` line");
  for (const { text, line } of lines) {
    const [expected, verb, ...words] = text.split(" ");
    if (verb !== "matches" || words.length === 0) {
      throw new Error(`line ${line} should read "RULE matches WORD..."`);
    }
    for (const word of words) {
      const rule = ruleFor(dfa, word === "ε" ? "" : JSON.parse(`"${word}"`));
      const actual = rule === null ? "nothing" : (spec?.rules[rule]?.name ?? String(rule));
      if (actual !== expected) throw new Error(`${actual} matches ${word}, against line ${line}`);
    }
  }
}

export function ruleFor(dfa: regular.Dfa, text: string): number | null {
  let state = dfa.start;
  for (let at = 0; at < text.length; at++) state = step(dfa, state, text.charCodeAt(at));
  return dfa.states[state]?.accepts ?? null;
}

function readNfa(text: string): regular.Nfa {
  const nfa: regular.Nfa = { start: 0, states: [] };
  const stateAt = (index: number): regular.NfaState => {
    while (nfa.states.length <= index) nfa.states.push({ edges: [], epsilon: [], accepts: null });
    return required(nfa.states[index], "state");
  };
  for (const line of text.split("\n")) {
    if (line === "" || line.startsWith("//")) continue;
    const match = /^(?:start|(\d+) (->|accepts)) (\d+)(?: (\[.*\]))?$/.exec(line);
    if (!match) throw new Error(`cannot read the line: ${line}`);
    const [, from, verb, digits, label] = match;
    const number = Number(digits);
    if (verb === "accepts") {
      stateAt(Number(from)).accepts = number;
      continue;
    }
    stateAt(number);
    if (from === undefined) nfa.start = number;
    else if (label === undefined) stateAt(Number(from)).epsilon.push(number);
    else stateAt(Number(from)).edges.push(...rangesOf(label).map((r) => ({ ...r, to: number })));
  }
  return nfa;
}

function rangesOf(label: string): regular.Range[] {
  const pattern = readSpec(`let label = ${label}`).definitions[0]?.pattern;
  if (pattern?.kind !== "class") throw new Error(`${label} is not one class`);
  return pattern.ranges;
}
