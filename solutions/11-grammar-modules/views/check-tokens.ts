// Whether the tokens of a description make a scanner: regular, not empty, and each able to win.

import {
  type ebnf,
  type frontEnd,
  GrammarError,
  type regular,
  type Span,
  TooLarge,
} from "@dragonet/language";
import { buildDfa } from "../../01-lexer/src/dfa.ts";
import { buildNfa } from "../../01-lexer/src/nfa.ts";
import { alternativesByName, type Layout } from "../src/generator/layout.ts";
import { entriesOf, regularSpec } from "../src/generator/scanner-tables.ts";

const MAX_SIZE = 20_000;
const MAX_DEPTH = 200;
const MAX_DFA_STEPS = 5_000_000;

export function checkTokenRules(description: frontEnd.Description): void {
  const rules = alternativesByName(description);
  const open = new Set<string>();
  let size = 0;

  // This visits a rule once for each use, as the NFA will copy it.
  const visitRule = (name: string, span: Span, depth: number): void => {
    const alternatives = rules.get(name);
    if (!alternatives) throw new GrammarError(`${name} has no rule`, span);
    if (open.has(name)) {
      throw new GrammarError(`${name} is part of a token, so it cannot recur; use { }`, span);
    }
    open.add(name);
    visit(alternatives, depth);
    open.delete(name);
  };
  const visit = (alternatives: ebnf.Alternative[], depth: number): void => {
    size += alternatives.length;
    for (const item of alternatives.flatMap(({ items }) => items)) {
      size += item.kind === "terminal" ? item.name.length : 1;
      if (size > MAX_SIZE || depth > MAX_DEPTH) {
        const limit = `over ${MAX_SIZE} symbols, or are over ${MAX_DEPTH} deep`;
        throw new GrammarError(`written out in full, the tokens have ${limit}`, item.span);
      }
      if (item.kind === "nonterminal") visitRule(item.name, item.span, depth + 1);
      if ("alternatives" in item && !item.characters) visit(item.alternatives, depth + 1);
    }
  };

  const declared = new Set<string>();
  for (const { name, span } of description.tokens) {
    if (declared.has(name)) throw new GrammarError(`${name} is already a token`, span);
    if (name === description.rules[0].name) {
      throw new GrammarError(
        `${name} has the first rule, so it is the start and not a token`,
        span,
      );
    }
    declared.add(name);
    visitRule(name, span, 0);
  }
}

export function checkScanner(description: frontEnd.Description, layout: Layout): void {
  const fixed = [...layout.literals, ...description.comments.map(({ opener }) => opener)];
  if (fixed.join("").length > MAX_SIZE)
    throw new TooLarge(`the literals have over ${MAX_SIZE} characters`);
  const entries = entriesOf(description, layout.literals);
  const { start, states } = buildDfa(metered(buildNfa(regularSpec(description, entries))));
  const winners = new Set(states.map(({ accepts }) => accepts));
  entries.forEach(({ lexeme }, index) => {
    if (lexeme.kind !== "token") return;
    const empty = states[start]?.accepts === index;
    if (winners.has(index) && !empty) return;
    const { terminal } = lexeme;
    const { span } =
      description.tokens.find(({ name }) => name === terminal) ??
      layout.productions.find(({ body }) =>
        body.some((goal) => "name" in goal && goal.name === terminal),
      ) ??
      description.rules[0];
    const fault = empty
      ? "can be empty"
      : "can never be read: a comment, a literal or an earlier token always wins";
    throw new GrammarError(`${terminal} ${fault}`, span);
  });
}

/** A short pattern can have an enormous DFA. Lab 1 knows no limit, so count its looks at the NFA. */
function metered({ start, states }: regular.Nfa): regular.Nfa {
  let steps = 0;
  return {
    start,
    get states(): regular.NfaState[] {
      if (++steps <= MAX_DFA_STEPS) return states;
      throw new TooLarge(`the scanner's DFA takes over ${MAX_DFA_STEPS} steps to build`);
    },
  };
}
