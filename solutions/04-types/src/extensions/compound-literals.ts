// Extension `c99`: compound literals. `(int[]){1, 2}` is a variable with no name. In a function it
// lives in the frame, and outside one it is a global.

import type { typed } from "@dragonet/language";
import { type Context, quote } from "../context.ts";
import { writtenType } from "../declarators.ts";
import type { Syntax } from "../expressions.ts";
import { checkInitializer } from "../initializers.ts";

export function checkCompoundLiteral(
  context: Context,
  node: Syntax<"compound-literal">,
): typed.Expression {
  // #region extension c99
  // Its type has a size, or is an array that takes its length from the list. Lab 3 has bound a
  // symbol at its `(`. It is an l-value, so `isLvalue` must know of it too.
  const { span } = node;
  let written = writtenType(context, node.type);
  if (written.kind !== "array" && !context.hasSize(written)) {
    const message = `a compound literal cannot have the type ${quote(written)}, which has no size`;
    written = context.badType("incomplete-type", span, message);
  }
  const { type, initializer } = checkInitializer(context, written, node.initializer);
  const symbol = context.symbolAt(span).id;
  const id = context.newId();
  if (context.function !== null) {
    return { kind: "compound-literal", id, span, type, symbol, initializer };
  }
  context.globals.set(symbol, { symbol, name: "", unlinked: true, span, type, initializer });
  return { kind: "variable", id, span, type, symbol, name: "", storage: "static" };
  // #endregion
}
