// Extension `switch`. Lab 3 has seen to it that every `case` is inside one.

import { type ast, needsExtension, required, type typed, wrapInteger } from "@dragonet/language";
import { constantValue } from "../constants.ts";
import { anyError, type Context, quote } from "../context.ts";
import { promote } from "../conversions.ts";
import { checkValue } from "../expressions.ts";
import { checkStatement, type StatementSyntax } from "../statements.ts";

export function checkSwitch(context: Context, node: StatementSyntax<"switch">): typed.Statement {
  // TODO (extension switch)
  // The subject is an integer, promoted. Keep it on `context.switches` while you check the body.
  throw needsExtension("switch");
}

export function checkCase(
  context: Context,
  node: StatementSyntax<"case" | "default">,
): typed.Statement {
  // TODO (extension switch)
  // A value is an integer constant expression, converted to the subject's type. No value, and no
  // `default`, may be taken twice in the innermost switch.
  throw needsExtension("switch");
}
