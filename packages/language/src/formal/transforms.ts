// What grammar transformations share: actions that build trees, grammar fragments, and the data
// declarations from which a reader and a printer are derived.

import type { Conflict, SchemeSymbol } from "./grammar.ts";

/** The one action with a fixed meaning: it exchanges the top two values of the attribute stack. */
export const SWAP = "swap";

// Fragments

/** A value on the attribute stack, of a type that only its nonterminal knows. */
export type Box = () => void;

/** A nonterminal whose value is a `T`. */
export interface Nonterminal<T> {
  name: string;
  box(value: T): Box;
  unbox(box: Box): T;
}

/** The body of a production, which gives its action these values. */
export interface Body<Values extends unknown[]> {
  symbols: SchemeSymbol[];
  /** Pops the values of those symbols. */
  take(stack: Box[]): Values;
  /** Appends a terminal, which has no value. */
  skip(terminal: string): Body<Values>;
  and<T>(nonterminal: Nonterminal<T>): Body<[...Values, T]>;
}

/** The grammar under construction, as a fragment sees it. */
export interface Builder {
  /** A new one with no productions, whatever other fragments have called theirs. */
  nonterminal<T>(name: string): Nonterminal<T>;
  /** Derives just this terminal. Its value is the token's text. */
  token(terminal: string): Nonterminal<string>;
  /** `body` is given an empty body to append to. */
  add<T, Values extends unknown[]>(
    head: Nonterminal<T>,
    body: (empty: Body<[]>) => Body<Values>,
    action: (...values: Values) => NoInfer<T>,
  ): void;
  /** Removes the productions that it has so far. */
  clear<T>(head: Nonterminal<T>): void;
}

/** What a fragment lets later ones see: a start symbol, and nonterminals by name. */
export interface Language<T, Exports> {
  start: Nonterminal<T>;
  exports: Exports;
}

/** One that extends no other takes null. */
export type Fragment<In, Out> = (builder: Builder, imported: In) => Out;

export interface Word {
  terminal: string;
  text: string;
}

/** `errorAt` counts the tokens before the first that cannot be right. */
export type Parsed<T> = { value: T } | { errorAt: number };

/** A parser, or the conflicts that stand in the way of one. */
export type Closed<T> = { parse(words: Word[]): Parsed<T> } | { conflicts: Conflict[] };

export interface FragmentLibrary {
  chain<A, B, C>(first: Fragment<A, B>, second: Fragment<B, C>): Fragment<A, C>;
  unite<T, U, A extends object, B extends object>(
    one: Fragment<null, Language<T, A>>,
    other: Fragment<null, Language<U, B>>,
  ): Fragment<null, Language<T | U, A & B>>;
  close<T>(fragment: Fragment<null, Language<T, unknown>>, greedy: boolean): Closed<T>;
}

// Data declarations

/** `Int`, a parameter of the declaration, or a declared type with an argument for each parameter. */
export interface DataType {
  name: string;
  args: DataType[];
}

export interface DataDeclaration {
  name: string;
  parameters: string[];
  constructors: Constructor[];
}

/** No two have one name. One with a fixity is written between its two fields. */
export interface Constructor {
  name: string;
  fields: DataType[];
  /** Levels go from 0, the loosest, to 9. */
  fixity: { side: "left" | "right" | "nonassoc"; level: number } | null;
}

/** A number is an `Int`, and is never negative. */
export type DataValue = number | { name: string; fields: DataValue[] };
