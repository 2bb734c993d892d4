import type { Figure } from "@dragonet/harness/lab";
import { type regular, required } from "@dragonet/language";
import { printTokens } from "@dragonet/language/print";
import { closure } from "../src/dfa.ts";
import { buildDfa, buildNfa, scan, tokenize } from "../src/index.ts";
import { readSpec } from "../src/notation.ts";

const ENDS_IN_ABB = 'token t = ("a" | "b")* "a" "b" "b"';
const RELATIONS = ["lt = '<'", "le = '<='", "ne = '<>'", "eq = '='", "gt = '>'", "ge = '>='"];
const NUMBERS = `
  let digit = [0-9]
  token if = "if"
  token id = [a-zA-Z] ([a-zA-Z] | digit)*
  token num = digit+ ("." digit+)? ("E" [+-]? digit+)?
  token relop = "<" | "<=" | "=" | "<>" | ">" | ">="
  skip blank = " "+`;

export const figures: Record<string, () => Figure> = {
  thompson: () => ({
    kind: "graph",
    caption: "The NFA for (a | b)* a b b.",
    dot: draw(buildNfa(readSpec(ENDS_IN_ABB)), String),
  }),
  subsets: () => ({
    kind: "table",
    caption: "The subset construction on that NFA. A is the start, and only E accepts.",
    header: ["DFA state", "NFA states", "on a", "on b"],
    rows: subsetRows(buildNfa(readSpec(ENDS_IN_ABB))),
  }),
  dfa: () => ({
    kind: "graph",
    caption: "The same DFA as a transition diagram.",
    dot: draw(buildDfa(buildNfa(readSpec(ENDS_IN_ABB))), letterOf),
  }),
  relations: () => {
    const spec = readSpec(RELATIONS.map((rule) => `token ${rule}`).join("\n"));
    const dfa = buildDfa(buildNfa(spec));
    const nameOf = (state: number): string =>
      spec.rules[dfa.states[state]?.accepts ?? -1]?.name ?? "";
    return {
      kind: "graph",
      caption: "One DFA for six rules. Each accepting state is marked with its rule.",
      dot: draw(dfa, nameOf),
    };
  },
  lexemes: () => {
    const source = "if fi<=6.336E4 1. 2E+x";
    return {
      kind: "table",
      caption: `Scanning "${source}".`,
      header: ["Column", "Text", "Rule"],
      rows: scan(readSpec(NUMBERS), source).map(({ rule, text, span }) => [
        String(span.column),
        text,
        rule ?? "none",
      ]),
    };
  },
  tokens: () => {
    const source = `x+++0x1Fu; /* then */ puts("é\\n");`;
    return {
      kind: "code",
      caption: `The tokens of ${source}`,
      language: "text",
      text: printTokens(tokenize(source).tokens),
    };
  },
};

function letterOf(state: number): string {
  return String.fromCharCode("A".charCodeAt(0) + state);
}

/** The DFA does not keep its sets, so they are found again by following its edges in the NFA. */
function subsetRows(nfa: regular.Nfa): string[][] {
  const dfa = buildDfa(nfa);
  const sets = new Map([[dfa.start, closure(nfa, [nfa.start])]]);
  return dfa.states.map(({ edges }, state) => {
    const set = required(sets.get(state), "set of states");
    const outgoing = set.flatMap((member) => nfa.states[member]?.edges ?? []);
    for (const { low, to } of edges) {
      const targets = outgoing.filter((edge) => edge.low === low).map((edge) => edge.to);
      sets.set(to, closure(nfa, targets));
    }
    return [letterOf(state), `{${set.join(", ")}}`, ...edges.map(({ to }) => letterOf(to))];
  });
}

/** Every edge in these figures is for one character. */
function draw(automaton: regular.Nfa | regular.Dfa, nameOf: (state: number) => string): string {
  const lines = ["rankdir=LR", "start [shape=point]", `start -> ${automaton.start}`];
  const states: (regular.DfaState & { epsilon?: number[] })[] = automaton.states;
  states.forEach(({ edges, epsilon = [], accepts }, from) => {
    const shape = accepts === null ? "circle" : "doublecircle";
    lines.push(`${from} [shape=${shape}, label="${nameOf(from)}"]`);
    for (const { low, to } of edges)
      lines.push(`${from} -> ${to} [label="${String.fromCharCode(low)}"]`);
    for (const to of epsilon) lines.push(`${from} -> ${to} [label="ε"]`);
  });
  return `digraph {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
}
