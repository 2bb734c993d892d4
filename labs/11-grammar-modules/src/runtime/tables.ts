// The data that drives a front end, and the data that it returns.
//
// The files in this folder import only each other, so that they can be copied beside the tables.

/** The terminal after the last token. A literal's terminal has quotes, and a token's is its name. */
export const END = "end of input";

/** Offsets count UTF-16 code units from 0, and `end` is just past the last. */
export type Span = { start: number; end: number };

export interface Problem {
  message: string;
  span: Span;
  /** For a syntax error, the terminals that could have stood there. */
  expected?: string[];
}

export interface Node {
  kind: string;
  span: Span;
  [field: string]: Value | Span;
}

export type Value = Node | string | number | null | Value[];

export type Token = { kind: string; text: string; value: string | number; span: Span };

export interface Comment {
  opener: string;
  closers: string[];
  nested: boolean;
}

export type Conversion =
  | { kind: "drop"; characters: string }
  | { kind: "lower" | "quoted" | "escaped" | "real" }
  | { kind: "integer"; radix: number }
  | { kind: "based"; separator: string };

/** What the scanner does with a match. */
export type Lexeme =
  | { kind: "token"; terminal: string; conversions: Conversion[] }
  | ({ kind: "comment" } & Comment)
  | { kind: "blank" };

export interface ScannerTables {
  lexemes: Lexeme[];
  start: number;
  /** `accepts` is an index into `lexemes`. */
  states: { accepts: number | null; edges: { low: number; high: number; to: number }[] }[];
}

/** Each symbol leaves one value on a stack. An action replaces some of the top ones by one. */
export type Action =
  /** One value for each field. A null field drops its value. */
  | { kind: "node"; name: string; fields: (string | null)[] }
  | { kind: "pick"; count: number; index: number }
  | { kind: "constant"; count: number; value: string | null }
  | { kind: "list"; count: number }
  /** A list, and one more item for it. */
  | { kind: "append" };

export type Goal =
  { kind: "terminal"; name: string } | { kind: "nonterminal"; name: string } | Action;

/** A row of an LL(1) table. `otherwise` is for every other terminal. */
export interface Choice {
  name: string;
  cases: { on: string[]; goals: Goal[] }[];
  otherwise: Goal[] | null;
}

export interface ParserTables {
  start: string;
  terminals: string[];
  choices: Choice[];
}

/** A type of value. A list of these is their union. */
export type Shape =
  | { kind: "node" | "rule" | "text"; name: string }
  | { kind: "null" | "string" | "number" }
  | { kind: "list"; items: Shape[] };

export interface TreeTables {
  start: string;
  rules: { name: string; shapes: Shape[] }[];
  nodes: { name: string; fields: { name: string; shapes: Shape[] }[] }[];
}

export interface Tables {
  scanner: ScannerTables;
  parser: ParserTables;
  tree: TreeTables;
}
