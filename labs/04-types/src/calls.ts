// Calls. In the core language the callee is always a function's name, and no struct is passed.

import {
  type ast,
  type FunctionType,
  needsExtension,
  notImplemented,
  type Type,
  type typed,
} from "@dragonet/language";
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
  // TODO checkCall
  // Check the callee with `checkCallee`, and every argument whatever the callee is. If their number
  // is wrong, say only that. Otherwise convert each with `passArgument`.
  throw notImplemented("checkCall");
}

function checkCallee(context: Context, node: ast.Expression): typed.Expression {
  const callee = followPointer(context, checkExpression(context, node));
  // TODO (extension struct-values)
  // A function cannot be called until the struct that it returns is defined.
  return callee;
}

function followPointer(context: Context, callee: typed.Expression): typed.Expression {
  if (!isFunctionPointer(callee.type)) return callee;
  // TODO (extension function-pointers)
  // `p(x)` is `(*p)(x)`.
  throw needsExtension("function-pointers");
}

/** `parameter` is undefined for an argument that matches `...`, or if there is no prototype. */
function passArgument(
  context: Context,
  value: typed.Expression,
  parameter: Type | undefined,
): typed.Expression {
  // TODO passArgument
  // With a parameter, convert as an assignment would. Without one, convert to the `argumentType`;
  // but `void` cannot be passed.
  throw notImplemented("passArgument");
}
