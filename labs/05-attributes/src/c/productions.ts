// The productions that C's aspects attach their rules to. Each node's data is the piece of the
// typed tree that it stands for.
//
// A production has a fixed number of children, so a list is a chain that leans to the right, and a
// part that the source leaves out is an `empty` statement or an `omitted` expression.

import { ag, type typed } from "@dragonet/language";

export const UNIT = "Unit";
export const FUNCTION = "Function";
export const STATEMENT = "Statement";
export const EXPRESSION = "Expression";
export const LIST = "List";

export type StatementOf<Kind> = Extract<typed.Statement, { kind: Kind }>;
export type ExpressionOf<Kind> = Extract<typed.Expression, { kind: Kind }>;

interface Switch {
  id: typed.NodeId;
  hasDefault: boolean;
}

/** Fixes a production's data, and leaves the names of its children to be inferred. */
function holding<Data>(): <Child extends string = never>(
  name: string,
  symbol: string,
  children: Record<Child, string>,
) => ag.Production<Data, Child> {
  return (name, symbol, children) => new ag.Production(name, symbol, children);
}

const plain = holding<null>();
const operand = { operand: EXPRESSION };
const operands = { left: EXPRESSION, right: EXPRESSION };

// biome-ignore format: a grammar reads best with one production to a line
export const C = {
  moreFunctions: plain("moreFunctions", UNIT, { first: FUNCTION, rest: UNIT }),
  /** The entries of every global's initialiser. */
  globals: plain("globals", UNIT, { entries: LIST }),
  /** `parameters` is a sequence of `local` statements. */
  function: holding<typed.FunctionDefinition>()("function", FUNCTION, { parameters: STATEMENT, body: STATEMENT }),

  empty: plain("empty", STATEMENT, {}),
  sequence: plain("sequence", STATEMENT, { first: STATEMENT, rest: STATEMENT }),
  block: plain("block", STATEMENT, { body: STATEMENT }),
  local: holding<typed.Variable>()("local", STATEMENT, { entries: LIST }),
  evaluate: plain("evaluate", STATEMENT, { expression: EXPRESSION }),
  /** An expression statement that is a call of the library's `exit`. */
  exit: plain("exit", STATEMENT, { expression: EXPRESSION }),
  if: holding<StatementOf<"if">>()("if", STATEMENT, { condition: EXPRESSION, consequent: STATEMENT, alternative: STATEMENT }),
  /** A `while`, or a `for`. A `for` with a setup is a block that holds the setup and then this. */
  loop: holding<StatementOf<"while" | "for">>()("loop", STATEMENT, { condition: EXPRESSION, body: STATEMENT, step: EXPRESSION }),
  do: holding<StatementOf<"do">>()("do", STATEMENT, { body: STATEMENT, condition: EXPRESSION }),
  break: holding<StatementOf<"break">>()("break", STATEMENT, {}),
  continue: holding<StatementOf<"continue">>()("continue", STATEMENT, {}),
  return: plain("return", STATEMENT, { value: EXPRESSION }),
  switch: holding<Switch>()("switch", STATEMENT, { subject: EXPRESSION, body: STATEMENT }),
  /** A `case` or a `default`. */
  case: holding<StatementOf<"case" | "default">>()("case", STATEMENT, { body: STATEMENT }),
  label: plain("label", STATEMENT, { body: STATEMENT }),
  goto: plain("goto", STATEMENT, {}),

  none: plain("none", LIST, {}),
  more: plain("more", LIST, { first: EXPRESSION, rest: LIST }),

  omitted: plain("omitted", EXPRESSION, {}),
  constant: holding<ExpressionOf<"constant">>()("constant", EXPRESSION, {}),
  string: holding<ExpressionOf<"string">>()("string", EXPRESSION, {}),
  variable: holding<ExpressionOf<"variable">>()("variable", EXPRESSION, {}),
  functionName: holding<ExpressionOf<"function">>()("functionName", EXPRESSION, {}),
  convert: holding<ExpressionOf<"convert">>()("convert", EXPRESSION, operand),
  unary: holding<ExpressionOf<"unary">>()("unary", EXPRESSION, operand),
  address: holding<ExpressionOf<"address">>()("address", EXPRESSION, operand),
  dereference: holding<ExpressionOf<"dereference">>()("dereference", EXPRESSION, operand),
  member: holding<ExpressionOf<"member">>()("member", EXPRESSION, operand),
  binary: holding<ExpressionOf<"binary">>()("binary", EXPRESSION, operands),
  and: holding<ExpressionOf<"logical">>()("and", EXPRESSION, operands),
  or: holding<ExpressionOf<"logical">>()("or", EXPRESSION, operands),
  conditional: holding<ExpressionOf<"conditional">>()("conditional", EXPRESSION, { condition: EXPRESSION, consequent: EXPRESSION, alternative: EXPRESSION }),
  comma: plain("comma", EXPRESSION, operands),
  /** `x = value`. The variable is the data and not a child, since it is not read. */
  set: holding<ExpressionOf<"variable">>()("set", EXPRESSION, { value: EXPRESSION }),
  /** Any other assignment, or `++` or `--`, whose value is omitted. */
  update: plain("update", EXPRESSION, { target: EXPRESSION, value: EXPRESSION }),
  call: plain("call", EXPRESSION, { callee: EXPRESSION, arguments: LIST }),
  literal: holding<ExpressionOf<"compound-literal">>()("literal", EXPRESSION, { entries: LIST }),
};
