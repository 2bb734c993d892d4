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
  // #region task isNullPointer
  // An integer constant expression whose value is 0, or one of those cast to `void *`. `NULL` is a
  // `constant` node of that type.
  if (!sameType(expression.type, pointerTo(VOID))) return constantValue(expression) === 0;
  if (expression.kind === "convert") return constantValue(expression.operand) === 0;
  return expression.kind === "constant";
  // #endregion
}

function hasConstantForm(expression: typed.Expression): boolean {
  // #region task hasConstantForm
  // Every node has an integer type, and is a constant, a conversion, or an operator that neither
  // touches an object nor calls a function.
  if (expression.type.kind !== "integer") return false;
  switch (expression.kind) {
    case "constant":
      return true;
    case "convert":
      return isFloatingConstant(expression.operand) || hasConstantForm(expression.operand);
    case "unary":
      return hasConstantForm(expression.operand);
    case "binary":
    case "logical":
    case "comma":
      return hasConstantForm(expression.left) && hasConstantForm(expression.right);
    case "conditional": {
      const { condition, consequent, alternative } = expression;
      return [condition, consequent, alternative].every(hasConstantForm);
    }
    default:
      return false;
  }
  // #endregion
}

/** The value of an expression of constant form, or null if it has none. */
function evaluate(expression: typed.Expression): number | null {
  // #region task evaluate
  // `wrapInteger` converts, and `applyOperator` does the arithmetic. `&&`, `||` and `?:` evaluate
  // only what they must. A comma has no value.
  const { type } = expression;
  if (type.kind !== "integer") return null;
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "convert": {
      if (isFloatingConstant(expression.operand)) return truncate(expression.operand.value, type);
      const operand = evaluate(expression.operand);
      return operand === null ? null : wrapInteger(operand, type);
    }
    case "unary": {
      const operand = evaluate(expression.operand);
      return operand === null ? null : applyUnary(expression.operator, operand, type);
    }
    case "binary": {
      const left = evaluate(expression.left);
      const right = evaluate(expression.right);
      if (left === null || right === null) return null;
      return applyOperator(expression.operator, left, right, type);
    }
    case "logical": {
      const left = evaluate(expression.left);
      if (left === null) return null;
      const decided = (left !== 0) === (expression.operator === "||");
      const last = decided ? left : evaluate(expression.right);
      return last === null ? null : Number(last !== 0);
    }
    case "conditional": {
      const condition = evaluate(expression.condition);
      if (condition === null) return null;
      return evaluate(condition === 0 ? expression.alternative : expression.consequent);
    }
    default:
      return null;
  }
  // #endregion
}

// #region hidden
/** The `floating` extension lets one of these stand directly under a cast. */
function isFloatingConstant(
  expression: typed.Expression,
): expression is typed.Expression & { kind: "constant"; type: { kind: "floating" } } {
  return expression.kind === "constant" && expression.type.kind === "floating";
}

function truncate(value: number, type: IntegerType): number | null {
  return fitsInteger(value, type) ? wrapInteger(value, type) : null;
}

function applyUnary(operator: ast.UnaryOperator, value: number, type: IntegerType): number | null {
  switch (operator) {
    case "+":
      return value;
    case "-":
      return applyOperator("-", 0, value, type);
    case "~":
      return wrapInteger(~value, type);
    case "!":
      return Number(value === 0);
  }
}
// #endregion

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
