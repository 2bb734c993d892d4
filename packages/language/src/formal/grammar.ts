// Context-free grammars, and what an LL(1) parser generator works out about them.
//
// A production is known by its index in `productions`. Every list of results is in any order.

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

/** In the notation of grammar files: `'+' Term #add Tail`. */
export function showBody(body: SchemeSymbol[]): string {
  return body.map(showSymbol).join(" ") || "ε";
}

export function showProduction({ head, body }: Production<SchemeSymbol>): string {
  return `${head} ::= ${showBody(body)}`;
}

function showSymbol({ kind, name }: SchemeSymbol): string {
  switch (kind) {
    case "terminal":
      return `'${name.replace(/['\\]/g, "\\$&")}'`;
    case "nonterminal":
      return name;
    case "action":
      return `#${name}`;
  }
}
