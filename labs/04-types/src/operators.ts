// The operators that compute a value from values.

import {
  type ast,
  INT,
  isArithmetic,
  needsExtension,
  notImplemented,
  type Span,
  sameType,
  type Type,
  type typed,
} from "@dragonet/language";
import { compositePointer } from "./compatibility.ts";
import { anyError, type Context, quote } from "./context.ts";
import {
  commonPointerType,
  commonType,
  convert,
  isFunctionPointer,
  isScalar,
  promote,
  promotedType,
} from "./conversions.ts";
import { checkCondition, checkValue, type Syntax } from "./expressions.ts";

/** What a binary operator converts each operand to, and the type of its result. */
export interface Signature {
  left: Type;
  right: Type;
  result: Type;
}

const COMPARISONS: readonly ast.BinaryOperator[] = ["<", ">", "<=", ">=", "==", "!="];

export function checkUnary(context: Context, node: Syntax<"unary">): typed.Expression {
  // TODO checkUnary
  // `+` and `-` promote a number, and `~` an integer. `!` takes any scalar as it is, and gives an
  // `int`.
  throw notImplemented("checkUnary");
}

/** Applies a binary operator to two values. */
export function binary(
  context: Context,
  operator: ast.BinaryOperator,
  left: typed.Expression,
  right: typed.Expression,
  span: Span,
): typed.Expression {
  if (anyError(left, right)) return context.silenced(span);
  const signature = signatureOf(context, operator, left, right);
  if (!signature) return invalidOperands(context, operator, [left, right], span);
  return {
    kind: "binary",
    id: context.newId(),
    span,
    type: signature.result,
    operator,
    left: convert(context, left, signature.left),
    right: convert(context, right, signature.right),
  };
}

/** Null if the operator does not take these operands. */
export function signatureOf(
  context: Context,
  operator: ast.BinaryOperator,
  left: typed.Expression,
  right: typed.Expression,
): Signature | null {
  const types = [left.type, right.type] as const;
  if (types.every(isInteger)) return integerSignature(operator, ...types);
  if (types.every(isArithmetic)) return floatingSignature(operator, ...types);
  // TODO (extension function-pointers)
  // Functions are in no order, so pointers to them compare only for equality.
  if (COMPARISONS.includes(operator)) return pointerComparison(operator, left, right);
  return pointerArithmetic(context, operator, left.type, right.type);
}

function integerSignature(operator: ast.BinaryOperator, left: Type, right: Type): Signature {
  // TODO integerSignature
  // The operands meet in their common type, which is also the result's, except that a comparison
  // gives an `int`. A shift promotes each operand alone, and has the type of the left one.
  throw notImplemented("integerSignature");
}

function floatingSignature(
  operator: ast.BinaryOperator,
  left: Type,
  right: Type,
): Signature | null {
  // TODO (extension floating)
  // Comparisons and `+ - * /` work as they do on integers. The others need integers.
  throw needsExtension("floating");
}

function isInteger({ kind }: Type): boolean {
  return kind === "integer";
}

function pointerArithmetic(
  context: Context,
  operator: ast.BinaryOperator,
  left: Type,
  right: Type,
): Signature | null {
  // TODO pointerArithmetic
  // There are four forms: `p + i`, `i + p`, `p - i` and `p - q`. Each pointer must be one that
  // `canStep`. The integer is promoted, and two pointers meet in their `compositePointer` to give
  // an `int`.
  throw notImplemented("pointerArithmetic");
}

/** Whether this is a pointer that can be moved, which takes the size of what it points to. */
export function canStep(context: Context, type: Type): boolean {
  return type.kind === "pointer" && context.hasSize(type.to);
}

function pointerComparison(
  operator: ast.BinaryOperator,
  left: typed.Expression,
  right: typed.Expression,
): Signature | null {
  // TODO pointerComparison
  // `==` and `!=` take whatever has a `commonPointerType`. The other four are stricter: they take
  // only what has a `compositePointer`.
  throw notImplemented("pointerComparison");
}

export function checkLogical(context: Context, node: Syntax<"logical">): typed.Expression {
  const { operator, span } = node;
  const left = checkCondition(context, node.left);
  const right = checkCondition(context, node.right);
  if (anyError(left, right)) return context.silenced(span);
  return { kind: "logical", id: context.newId(), span, type: INT, operator, left, right };
}

export function checkComma(context: Context, node: Syntax<"comma">): typed.Expression {
  const { span } = node;
  const left = checkValue(context, node.left);
  const right = checkValue(context, node.right);
  if (anyError(left, right)) return context.silenced(span);
  return { kind: "comma", id: context.newId(), span, type: right.type, left, right };
}

export function checkConditional(context: Context, node: Syntax<"conditional">): typed.Expression {
  // TODO checkConditional
  // Both arms convert to one type: two numbers to their common type, and a pointer and its partner
  // to their common pointer type. Two `void`s, or two of one struct, need no conversion.
  throw notImplemented("checkConditional");
}

export function invalidOperands(
  context: Context,
  operator: string,
  operands: typed.Expression[],
  span: Span,
): typed.Expression {
  const types = operands.map(({ type }) => quote(type)).join(" and ");
  return context.badExpression("invalid-operands", span, `'${operator}' does not take ${types}`);
}
