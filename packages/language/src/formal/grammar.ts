// Context-free grammars, and what an LL(1) parser generator works out about them.
//
// A production is known by its index in `productions`. Every list of results is in any order.

import { ESCAPES } from "./escapes.ts";

/** The terminal that stands for the end of the input. No production mentions it. */
export const END = "$";

export interface GrammarSymbol {
  kind: "terminal" | "nonterminal";
  name: string;
}

/** An empty body is ε. */
export interface Production<Element = GrammarSymbol> {
  head: string;
  body: Element[];
}

export interface Grammar<Element = GrammarSymbol> {
  start: string;
  nonterminals: string[];
  productions: Production<Element>[];
}

/** The FIRST or FOLLOW set of one nonterminal. FIRST leaves ε out. */
export interface TerminalSet {
  nonterminal: string;
  terminals: string[];
}

/** A place in the table: the nonterminal on top of the stack, and the look-ahead. */
export interface Place {
  nonterminal: string;
  terminal: string;
}

export interface Cell extends Place {
  productions: number[];
}

/** Two productions in one cell. */
export interface Conflict extends Place {
  /** Whether the terminal is in FIRST of both bodies, of one, or of neither. */
  kind: "first/first" | "first/follow" | "follow/follow";
  productions: [number, number];
  /**
   * A shortest input that leaves the parser unable to choose, ending with the look-ahead.
   * Null if no input gets there, which takes a grammar with useless rules.
   */
  example: string[] | null;
}

// Translation

export type SchemeSymbol = GrammarSymbol | { kind: "action"; name: string };

/** A grammar with action routines in its productions. */
export interface Scheme extends Grammar<SchemeSymbol> {
  /** Declared conflicts. In each, the production that begins with the terminal wins. */
  greedy: Place[];
}

/** All that the driver knows of its input and its actions. Positions count tokens from 0. */
export interface Translator<Value> {
  /** `END` after the last token. An action may change the answer, even for the look-ahead. */
  terminalAt(position: number): string;
  /** `matched` is the position of the token matched last, or -1 before the first. */
  perform(action: string, attributes: Value[], matched: number): void;
  /** Where recovery may resume, in order, from `position` itself onwards. The last is `END`. */
  stops(position: number): Iterable<number>;
}

export interface Mismatch {
  position: number;
  /** The terminals that could have stood there. */
  expected: string[];
}

export interface Translation<Value> {
  /** The attribute stack at the end, bottom first. It means nothing after an error. */
  attributes: Value[];
  errors: Mismatch[];
}

/** A parser gives up at this many errors. */
export const MAX_ERRORS = 20;

/** The productions keep their indices. */
export function withoutActions(scheme: Grammar<SchemeSymbol>): Grammar {
  const productions = scheme.productions.map(({ head, body }) => ({
    head,
    body: body.filter((symbol) => symbol.kind !== "action"),
  }));
  return { start: scheme.start, nonterminals: scheme.nonterminals, productions };
}

/** The length of each nonterminal's shortest sentence. One that derives none is left out. */
export function shortestLengths(grammar: Grammar<SchemeSymbol>): Map<string, number> {
  const lengths = new Map<string, number>();
  const lengthOf = ({ kind, name }: SchemeSymbol): number =>
    kind === "nonterminal" ? (lengths.get(name) ?? Infinity) : Number(kind === "terminal");
  for (let changed = true; changed; ) {
    changed = false;
    // Rules mostly use those below them, so going upwards takes fewer rounds.
    for (const { head, body } of grammar.productions.toReversed()) {
      const length = body.reduce((sum, symbol) => sum + lengthOf(symbol), 0);
      if (length >= (lengths.get(head) ?? Infinity)) continue;
      lengths.set(head, length);
      changed = true;
    }
  }
  return lengths;
}

// Precedence

export const FIXITIES = ["left", "right", "nonassoc", "prefix", "postfix"] as const;

/** Operators that bind equally tightly. The first three fixities are those of infix operators. */
export interface PrecedenceLevel {
  fixity: (typeof FIXITIES)[number];
  operators: string[];
}

// Names and notation

/** Each call of the result gives a name that is like its argument, and new. */
export function freshNames(taken: Iterable<string>): (wanted: string) => string {
  const used = new Set(taken);
  const counts = new Map<string, number>();
  return (wanted) => {
    const stem = wanted.replace(/[^\p{L}\p{M}\d_]/gu, "");
    let name = stem;
    while (used.has(name)) {
      const count = (counts.get(stem) ?? 1) + 1;
      counts.set(stem, count);
      name = `${stem}${count}`;
    }
    used.add(name);
    return name;
  };
}

/** The bodies of each nonterminal, in order. */
export function rulesOf<Element>(grammar: Grammar<Element>): Map<string, Element[][]> {
  const rules = new Map(grammar.nonterminals.map((name): [string, Element[][]] => [name, []]));
  for (const { head, body } of grammar.productions) rules.get(head)?.push(body);
  return rules;
}

/** As a grammar file. A nonterminal with no production is written `A ::= A`, which derives none. */
export function showGrammar(grammar: Grammar<SchemeSymbol>): string {
  const rules = rulesOf(grammar);
  const lines = [...new Set([grammar.start, ...grammar.nonterminals])].map((name) => {
    const bodies = (rules.get(name) ?? []).map(showBody);
    if (bodies.length === 0) bodies.push(name);
    const line = `${name} ::= ${bodies.join(" | ")} ;`;
    return line.length <= 90 ? line : `${name} ::=\n    ${bodies.join("\n  | ")} ;`;
  });
  return lines.join("\n");
}

/** In the notation of grammar files: `'+' Term #add Tail`. */
export function showBody(body: SchemeSymbol[]): string {
  return body.map(showSymbol).join(" ") || "ε";
}

export function showProduction({ head, body }: Production<SchemeSymbol>): string {
  return `${head} ::= ${showBody(body)}`;
}

/** A production with a dot before one of its symbols: `S ::= A · S 'd'`. */
export function showSlot({ head, body }: Production<SchemeSymbol>, dot: number): string {
  return [head, "::=", ...body.map(showSymbol).toSpliced(dot, 0, "·")].join(" ");
}

function showSymbol({ kind, name }: SchemeSymbol): string {
  switch (kind) {
    case "terminal": {
      let text = name.replace(/['\\]/g, "\\$&");
      for (const [letter, meaning] of ESCAPES) text = text.replaceAll(meaning, `\\${letter}`);
      return `'${text}'`;
    }
    case "nonterminal":
      return name;
    case "action":
      return `#${name}`;
  }
}
