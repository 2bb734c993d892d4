// Integer constant expressions. Types depend on them twice: in an array's length, and in the zero
// that may stand for a null pointer.
//
// They are evaluated on the typed tree, where every conversion is explicit and `sizeof` is already
// a number. Two things can go wrong. An operand such as a variable is of the wrong *form*, and
// spoils the expression wherever it stands. An operation such as `1 / 0` has no *value*, and spoils
// it only if it is evaluated: `1 || 1 / 0` is a constant, and `1 || x` is not.

import {
  type ast,
  fitsInteger,
  type IntegerType,
  isSigned,
  notImplemented,
  pointerTo,
  sameType,
  type typed,
  VOID,
  wrapInteger,
} from "@dragonet/language";

/** The value of an integer constant expression, or null for anything else. */
export function constantValue(expression: typed.Expression): number | null {
  if (expression.type.kind !== "integer") return null;
  if (expression.kind === "constant") return expression.value;
  return hasConstantForm(expression) ? evaluate(expression) : null;
}

export function isNullPointer(expression: typed.Expression): boolean {
  // TODO isNullPointer
  // An integer constant expression whose value is 0, or one of those cast to `void *`. `NULL` is a
  // `constant` node of that type.
  throw notImplemented("isNullPointer");
}

function hasConstantForm(expression: typed.Expression): boolean {
  // TODO hasConstantForm
  // Every node has an integer type, and is a constant, a conversion, or an operator that neither
  // touches an object nor calls a function.
  throw notImplemented("hasConstantForm");
}

/** The value of an expression of constant form, or null if it has none. */
function evaluate(expression: typed.Expression): number | null {
  // TODO evaluate
  // `wrapInteger` converts, and `applyOperator` does the arithmetic. `&&`, `||` and `?:` evaluate
  // only what they must. A comma has no value.
  throw notImplemented("evaluate");
}

/** The result in `type`, or null where C leaves it undefined. */
function applyOperator(
  operator: ast.BinaryOperator,
  left: number,
  right: number,
  type: IntegerType,
): number | null {
  const isShift = operator === "<<" || operator === ">>";
  if (isShift && (right < 0 || right >= 32)) return null;
  if (operator === "<<" && left < 0) return null;
  if (operator === "/" && right === 0) return null;
  if (operator === "%" && applyOperator("/", left, right, type) === null) return null;
  // A product of two 32-bit numbers does not fit a double.
  const exact = exactResult(operator, BigInt(left), BigInt(right));
  const wrapped = wrapInteger(Number(BigInt.asIntN(32, exact)), type);
  return isSigned(type) && BigInt(wrapped) !== exact ? null : wrapped;
}

function exactResult(operator: ast.BinaryOperator, left: bigint, right: bigint): bigint {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return left / right;
    case "%":
      return left % right;
    case "&":
      return left & right;
    case "|":
      return left | right;
    case "^":
      return left ^ right;
    case "<<":
      return left << right;
    case ">>":
      return left >> right;
    case "<":
      return BigInt(left < right);
    case ">":
      return BigInt(left > right);
    case "<=":
      return BigInt(left <= right);
    case ">=":
      return BigInt(left >= right);
    case "==":
      return BigInt(left === right);
    case "!=":
      return BigInt(left !== right);
  }
}
