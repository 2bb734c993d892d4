// Calls. In the core language the callee is always a function's name.

import {
  type ast,
  type FunctionType,
  notImplemented,
  type Type,
  type typed,
} from "@dragonet/language";
import { anyError, type Context, quote } from "./context.ts";
import { convertByAssignment, promote } from "./conversions.ts";
import { refuseStructValue } from "./declarators.ts";
import { checkExpression, checkValue, type Syntax } from "./expressions.ts";

export function checkCall(context: Context, node: Syntax<"call">): typed.Expression {
  // TODO checkCall
  // Check the callee with `checkCallee`, and every argument whatever the callee is. If their number
  // is wrong, say only that. Otherwise convert each with `passArgument`.
  throw notImplemented("checkCall");
}

function checkCallee(context: Context, node: ast.Expression): typed.Expression {
  if (node.kind === "identifier") {
    const { id: symbol, name } = context.symbolAt(node.span);
    const type = context.typeOf(symbol);
    if (type?.kind === "function") {
      return { kind: "function", id: context.newId(), span: node.span, type, symbol, name };
    }
  }
  return checkExpression(context, node);
}

/** `parameter` is undefined for an argument that matches `...`, or if there is no prototype. */
function passArgument(
  context: Context,
  value: typed.Expression,
  parameter: Type | undefined,
): typed.Expression {
  // TODO passArgument
  // With a parameter, convert as an assignment would. Without one, promote; but `void` cannot be
  // passed, and a struct needs an extension.
  throw notImplemented("passArgument");
}
