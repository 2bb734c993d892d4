// The figures of the handout and of its answers, computed by the reference.

import type { Figure } from "@dragonet/harness/lab";
import { DEAD, step } from "@dragonet/labs/01-lexer/judge/automata";
import { type regular, required } from "@dragonet/language";
import { printTokens } from "@dragonet/language/print";
import { graph, listing } from "../../drawing.ts";
import { closure } from "../src/dfa.ts";
import { buildDfa, buildNfa, scan, tokenize } from "../src/index.ts";
import { readSpec } from "../src/notation.ts";

const ENDS_IN_ABB = '("a" | "b")* "a" "b" "b"';
const OPTIONAL_RUN = '("a"+ "b")?';
const RELATIONS = ["lt = '<'", "le = '<='", "ne = '<>'", "eq = '='", "gt = '>'", "ge = '>='"];
const NUMBERS = `
  let digit = [0-9]
  token if = "if"
  token then = "then"
  token else = "else"
  token id = [a-zA-Z] ([a-zA-Z] | digit)*
  token num = digit+ ("." digit+)? ("E" [+-]? digit+)?
  token relop = "<" | "<=" | "=" | "<>" | ">" | ">="
  skip blank = " "+`;

export const figures: Record<string, () => Figure> = {
  thompson: () => draw("The NFA for (a | b)* a b b.", nfaOf(ENDS_IN_ABB), String),
  subsets: () =>
    subsets("The subset construction on that NFA. A is the start.", nfaOf(ENDS_IN_ABB)),
  dfa: () => draw("The same DFA as a transition diagram.", buildDfa(nfaOf(ENDS_IN_ABB)), letterOf),
  relations,
  retraction: () => retraction("2E+x"),
  lexemes: () => lexemes("if fi<=6.336E4 1. 2E+x"),
  tokens: () => {
    const source = `x+++0x1Fu; /* then */ puts("é\\n");`;
    return listing(`The tokens of \`${source}\``, "text", printTokens(tokenize(source).tokens));
  },
  "answer-lexemes": () => lexemes("iffy<>1.5E<==3E-2else"),
  "answer-nfa": () => draw("The NFA for (a+ b)?.", nfaOf(OPTIONAL_RUN), String),
  "answer-subsets": () => subsets("Its subset construction.", nfaOf(OPTIONAL_RUN)),
  "answer-star": () => draw("The DFA for (a | b)*.", buildDfa(nfaOf('("a" | "b")*')), letterOf),
  "answer-stars": () => draw("The DFA for (a* b*)*.", buildDfa(nfaOf('("a"* "b"*)*')), letterOf),
  "answer-growth": growth,
  "answer-tokens": cutsOfC,
};

function nfaOf(pattern: string): regular.Nfa {
  return buildNfa(readSpec(`token t = ${pattern}`));
}

function letterOf(state: number): string {
  return String.fromCharCode("A".charCodeAt(0) + state);
}

function ruleOf(spec: regular.Spec, dfa: regular.Dfa, state: number): string | undefined {
  return spec.rules[dfa.states[state]?.accepts ?? -1]?.name;
}

function relations(): Figure {
  const spec = readSpec(RELATIONS.map((rule) => `token ${rule}`).join("\n"));
  const dfa = buildDfa(buildNfa(spec));
  const caption = "One DFA for six rules. Each accepting state is marked with its rule.";
  return draw(caption, dfa, (state) => ruleOf(spec, dfa, state) ?? "");
}

function retraction(source: string): Figure {
  const spec = readSpec(NUMBERS);
  const dfa = buildDfa(buildNfa(spec));
  let state = dfa.start;
  let longest = "";
  const rows = Array.from(source, (character, index) => {
    state = step(dfa, state, character.charCodeAt(0));
    const read = source.slice(0, index + 1);
    const rule = ruleOf(spec, dfa, state);
    if (rule) longest = read;
    const alive = rule ? `accepts by ${rule}` : "goes on, but does not accept";
    return [read, state === DEAD ? "has no edge" : alive, longest];
  });
  const header = ["Read so far", "The DFA", "Longest match"];
  return { kind: "table", caption: `Finding the first lexeme of \`${source}\`.`, header, rows };
}

function lexemes(source: string): Figure {
  const rows = scan(readSpec(NUMBERS), source).map(({ rule, text, span }) => [
    String(span.column),
    text,
    rule ?? "none",
  ]);
  const header = ["Column", "Text", "Rule"];
  return { kind: "table", caption: `Scanning \`${source}\`.`, header, rows };
}

function growth(): Figure {
  const rows = [1, 2, 3, 4, 8].map((n) => {
    const nfa = nfaOf(`[ab]* "a"${" [ab]".repeat(n - 1)}`);
    return [n, nfa.states.length, buildDfa(nfa).states.length].map(String);
  });
  const header = ["n", "NFA states", "DFA states"];
  return { kind: "table", caption: "The sizes of the reference's automata.", header, rows };
}

function cutsOfC(): Figure {
  const rows = ["a+++++b", "0xe+1", "0xe + 1", "n/*p", "1..2", "'\\1234'"].map((source) => {
    const { tokens, diagnostics } = tokenize(source);
    const found = tokens.map((token) =>
      "value" in token ? `${token.text} (${token.value})` : token.text,
    );
    return [source, found.join(" "), diagnostics.map(({ code }) => code).join(", ")];
  });
  const header = ["Text", "Tokens", "Diagnostics"];
  return { kind: "table", caption: "What the lexer makes of each.", header, rows };
}

/** The DFA does not keep its sets, so they are found again by following its edges in the NFA. */
function subsets(caption: string, nfa: regular.Nfa): Figure {
  const dfa = buildDfa(nfa);
  const sets = new Map([[dfa.start, closure(nfa, [nfa.start])]]);
  const rows = dfa.states.map(({ edges, accepts }, state) => {
    const set = required(sets.get(state), "set of states");
    const outgoing = set.flatMap((member) => nfa.states[member]?.edges ?? []);
    for (const { low, to } of edges) {
      const targets = outgoing.filter((edge) => edge.low === low).map((edge) => edge.to);
      sets.set(to, closure(nfa, targets));
    }
    const moves = ["a", "b"]
      .map((letter) => step(dfa, state, letter.charCodeAt(0)))
      .map((to) => (to === DEAD ? "none" : letterOf(to)));
    return [letterOf(state), `{${set.join(", ")}}`, ...moves, accepts === null ? "no" : "yes"];
  });
  const header = ["DFA state", "NFA states", "on a", "on b", "Accepts"];
  return { kind: "table", caption, header, rows };
}

/** Every edge in these figures is for one character. */
function draw(
  caption: string,
  automaton: regular.Nfa | regular.Dfa,
  nameOf: (state: number) => string,
): Figure {
  const lines = ["rankdir=LR", "start [shape=point]", `start -> ${automaton.start}`];
  const states: (regular.DfaState & { epsilon?: number[] })[] = automaton.states;
  states.forEach(({ edges, epsilon = [], accepts }, from) => {
    const shape = accepts === null ? "circle" : "doublecircle";
    lines.push(`${from} [shape=${shape}, width=0.35, margin=0.02, label="${nameOf(from)}"]`);
    for (const { low, to } of edges)
      lines.push(`${from} -> ${to} [label="${String.fromCharCode(low)}"]`);
    for (const to of epsilon) lines.push(`${from} -> ${to} [label="ε"]`);
  });
  return graph(caption, lines);
}
