// Extension `switch`. Lab 3 has seen to it that every `case` is inside one.

import { type ast, required, type typed, wrapInteger } from "@dragonet/language";
import { constantValue } from "../constants.ts";
import { anyError, type Context, quote } from "../context.ts";
import { promote } from "../conversions.ts";
import { checkValue } from "../expressions.ts";
import { checkStatement, type StatementSyntax } from "../statements.ts";

export function checkSwitch(context: Context, node: StatementSyntax<"switch">): typed.Statement {
  // #region extension switch
  // The subject is an integer, promoted. Keep it on `context.switches` while you check the body.
  let subject = promote(context, checkValue(context, node.subject));
  if (!anyError(subject) && subject.type.kind !== "integer") {
    const message = `a 'switch' needs an integer, but this is ${quote(subject.type)}`;
    subject = context.badExpression("invalid-switch", node.subject.span, message);
  }
  context.switches.push({ type: subject.type, taken: new Set() });
  const body = checkStatement(context, node.body);
  context.switches.pop();
  return { kind: "switch", id: context.newId(), span: node.span, subject, body };
  // #endregion
}

export function checkCase(
  context: Context,
  node: StatementSyntax<"case" | "default">,
): typed.Statement {
  // #region extension switch
  // A value is an integer constant expression, converted to the subject's type. No value, and no
  // `default`, may be taken twice in the innermost switch.
  const { span } = node;
  const { taken } = required(context.switches.at(-1), "switch");
  const value = node.kind === "case" ? caseValue(context, node.value) : "default";
  if (value !== null && taken.has(value)) {
    const label = value === "default" ? "a 'default'" : `a case for ${value}`;
    context.report("duplicate-case", span, `this switch already has ${label}`);
  }
  if (value !== null) taken.add(value);
  const body = checkStatement(context, node.body);
  if (value === "default") return { kind: "default", id: context.newId(), span, body };
  return { kind: "case", id: context.newId(), span, value: value ?? 0, body };
  // #endregion
}

// #region hidden
function caseValue(context: Context, source: ast.Expression): number | null {
  const { type } = required(context.switches.at(-1), "switch");
  const written = checkValue(context, source);
  const value = constantValue(written);
  if (value === null && !anyError(written)) {
    context.report("invalid-case", source.span, "a 'case' needs an integer constant expression");
  }
  return value !== null && type.kind === "integer" ? wrapInteger(value, type) : null;
}
// #endregion
