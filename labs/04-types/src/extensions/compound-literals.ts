// Extension `c99`: compound literals. `(int[]){1, 2}` is a variable with no name. In a function it
// lives in the frame, and outside one it is a global.

import { needsExtension, type typed } from "@dragonet/language";
import { type Context, quote } from "../context.ts";
import { writtenType } from "../declarators.ts";
import type { Syntax } from "../expressions.ts";
import { checkInitializer } from "../initializers.ts";

export function checkCompoundLiteral(
  context: Context,
  node: Syntax<"compound-literal">,
): typed.Expression {
  // TODO (extension c99)
  // Its type has a size, or is an array that takes its length from the list. Lab 3 has bound a
  // symbol at its `(`. It is an l-value, so `isLvalue` must know of it too.
  throw needsExtension("c99");
}
