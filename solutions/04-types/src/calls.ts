// Calls. In the core language the callee is always a function's name, and no struct is passed.

import type { ast, FunctionType, Type, typed } from "@dragonet/language";
import { anyError, type Context, quote } from "./context.ts";
import {
  argumentType,
  convert,
  convertByAssignment,
  isFunctionPointer,
  toValue,
} from "./conversions.ts";
import { checkExpression, checkValue, type Syntax } from "./expressions.ts";
import { dereference } from "./objects.ts";

export function checkCall(context: Context, node: Syntax<"call">): typed.Expression {
  // #region task checkCall
  // Check the callee with `checkCallee`, and every argument whatever the callee is. If their number
  // is wrong, say only that. Otherwise convert each with `passArgument`.
  const { span } = node;
  const callee = checkCallee(context, node.callee);
  const values = node.arguments.map((argument) => checkValue(context, argument));
  const { type } = callee;
  if (type.kind === "error") return context.silenced(span);
  if (type.kind !== "function") {
    return context.badExpression("not-a-function", span, `cannot call ${quote(type)}`);
  }
  const mismatch = countMismatch(type, values.length);
  if (mismatch) return context.badExpression("argument-count", span, mismatch);
  const passed = values.map((value, index) =>
    passArgument(context, value, type.parameters?.[index]),
  );
  if (passed.some((value) => anyError(value))) return context.silenced(span);
  return { kind: "call", id: context.newId(), span, type: type.returns, callee, arguments: passed };
  // #endregion
}

// #region hidden
function countMismatch({ parameters, variadic }: FunctionType, count: number): string | null {
  if (parameters === null) return null;
  const wanted = parameters.length;
  if (variadic ? count >= wanted : count === wanted) return null;
  const noun = wanted === 1 ? "argument" : "arguments";
  return `expected ${variadic ? "at least " : ""}${wanted} ${noun}, but there ${count === 1 ? "is" : "are"} ${count}`;
}
// #endregion

function checkCallee(context: Context, node: ast.Expression): typed.Expression {
  const callee = followPointer(context, checkExpression(context, node));
  // #region extension-blank struct-values
  // A function cannot be called until the struct that it returns is defined.
  const returns = callee.type.kind === "function" ? callee.type.returns : null;
  if (returns?.kind === "record" && !context.hasSize(returns)) {
    const message = `the result has the incomplete type ${quote(returns)}`;
    return context.badExpression("incomplete-type", node.span, message);
  }
  // #endregion
  return callee;
}

function followPointer(context: Context, callee: typed.Expression): typed.Expression {
  if (!isFunctionPointer(callee.type)) return callee;
  // #region extension function-pointers
  // `p(x)` is `(*p)(x)`.
  return dereference(context, toValue(context, callee), callee.span);
  // #endregion
}

/** `parameter` is undefined for an argument that matches `...`, or if there is no prototype. */
function passArgument(
  context: Context,
  value: typed.Expression,
  parameter: Type | undefined,
): typed.Expression {
  // #region task passArgument
  // With a parameter, convert as an assignment would. Without one, convert to the `argumentType`;
  // but `void` cannot be passed.
  const { type, span } = value;
  if (parameter) return convertByAssignment(context, value, parameter);
  if (type.kind === "void") {
    return context.badExpression("incompatible-types", span, "an argument cannot be 'void'");
  }
  return convert(context, value, argumentType(type));
  // #endregion
}
