// The attribute stack of the C parser.
//
// Values of many types share one stack, so each goes in a box labelled with its *sort*. An action
// names the sort that it pops, which gives the value its type. If the action and its production
// disagree, the pop says so at once.

import type { ast, Keyword, Token } from "@dragonet/language";

/** Add to these if your rules need more. */
export interface Sorts {
  token: Token;
  name: ast.Name;
  expression: ast.Expression;
  optional: ast.Expression | null;
  expressions: ast.Expression[];
  statement: ast.Statement;
  alternative: ast.Statement | null;
  setup: ast.Declaration | ast.Expression | null;
  items: ast.Block["items"];
  block: ast.Block;
  type: ast.TypeName;
  declaration: ast.Declaration;
  specifiers: ast.Specifier[];
  record: ast.RecordSpecifier;
  enum: ast.EnumSpecifier;
  declarator: ast.Declarator;
  qualifiers: Keyword[];
  function: Extract<ast.Derivation, { kind: "function" }>;
  initializer: ast.Initializer;
  list: ast.InitializerList;
  designators: ast.Designator[];
  program: ast.Program;
}

export type Sort = keyof Sorts;

/** Exactly one property is set. */
export type Box = Partial<Sorts>;

export function box<S extends Sort>(sort: S, value: Sorts[S]): Box {
  const result: Box = {};
  result[sort] = value;
  return result;
}

export function unbox<S extends Sort>(sort: S, found: Partial<Pick<Sorts, S>> = {}): Sorts[S] {
  const value = found[sort];
  if (value !== undefined) return value;
  const actual = Object.keys(found)[0] ?? "nothing";
  throw new Error(`an action wants ${sort} from the attribute stack, but finds ${actual}`);
}
