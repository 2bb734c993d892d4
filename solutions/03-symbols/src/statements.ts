// Name resolution: one walk over the program, in the order that it is written.
//
// This file walks functions and statements, and so decides where scopes begin and end. In C, an
// `if` or a loop is a block even without braces, and so is each statement directly inside it.

import type { ast, Resolved } from "@dragonet/language";
import { Context } from "./context.ts";
import {
  declareName,
  resolveDeclaration,
  resolveDerivations,
  resolveParameters,
  resolveSpecifiers,
} from "./declarations.ts";
import { resolveExpression } from "./expressions.ts";
import { declareLabel, resolveGotos } from "./labels.ts";
import { declareHeader } from "./linkage.ts";

export function resolve(program: ast.Program): Resolved {
  const context = new Context();
  for (const item of program.items) {
    if (item.kind === "include") {
      context.headers.add(item.header);
      declareHeader(context, item);
      // The one type that C makes a macro.
      if (item.header === "stdbool.h") context.macros.add("bool");
    } else if (item.kind === "function") {
      resolveFunction(context, item);
    } else {
      resolveDeclaration(context, item, "file");
    }
  }
  return context.result();
}

function resolveFunction(context: Context, definition: ast.FunctionDefinition): void {
  const { derivations } = definition.declarator;
  // The parser refuses a definition whose declarator is not a function's.
  const [first] = derivations;
  const parameters = first?.kind === "function" ? first.parameters : [];
  const returned = first?.kind === "function" ? derivations.slice(1) : derivations;
  // #region task resolveFunction
  // The parameters and the body share one block scope, inside a function scope. But what comes
  // between them, the rest of the declarator and then the function's name, is at file scope. So
  // leave the two scopes, call `declareName`, reopen them, and call `resolveBody`. Each function
  // starts afresh on undeclared names.
  const { table, undeclared: undeclaredOutside } = context;
  context.undeclared = new Set();
  resolveSpecifiers(context, definition.specifiers);
  const labels = table.enter("function");
  const locals = context.inScope("block", () => resolveParameters(context, parameters));
  table.leave();

  resolveDerivations(context, returned);
  declareName(context, definition.specifiers, definition.declarator, "file", true);

  table.reopen(labels);
  table.reopen(locals);
  resolveBody(context, definition.body);
  table.leave();
  table.leave();
  context.undeclared = undeclaredOutside;
  // #endregion
}

/** A function's body, in the current scope. */
function resolveBody(context: Context, body: ast.Block): void {
  resolveItems(context, body);
  if (context.gotos.length > 0) resolveGotos(context, context.gotos.splice(0));
}

/** The contents of a block, in the current scope. */
function resolveItems(context: Context, block: ast.Block): void {
  // #region task resolveItems
  // Declarations and statements, in order.
  for (const item of block.items) {
    if (item.kind === "declaration") resolveDeclaration(context, item, "block");
    else resolveStatement(context, item);
  }
  // #endregion
}

function resolveStatement(context: Context, statement: ast.Statement): void {
  switch (statement.kind) {
    case "empty":
      break;
    case "expression":
      resolveExpression(context, statement.expression);
      break;
    case "return":
      if (statement.value) resolveExpression(context, statement.value);
      break;
    case "block":
      resolveBlock(context, statement);
      break;
    case "if":
      resolveIf(context, statement);
      break;
    case "while":
    case "do":
      resolveWhile(context, statement);
      break;
    case "for":
      resolveFor(context, statement);
      break;
    case "break":
    case "continue":
      if (statement.kind === "continue" || context.switches === 0) checkJump(context, statement);
      break;
    case "switch":
      resolveSwitch(context, statement);
      break;
    case "case":
    case "default":
      resolveCase(context, statement);
      break;
    case "label":
      declareLabel(context, statement.label);
      resolveStatement(context, statement.body);
      break;
    case "goto":
      context.gotos.push(statement.label);
      break;
    default:
      statement satisfies never;
  }
}

type StatementOf<Kind> = ast.Statement & { kind: Kind };

/** Any statement as a block: braces add no second scope to a statement that is one already. */
function resolveBlock(context: Context, statement: ast.Statement): void {
  // #region task resolveBlock
  // A new scope, with the block's items or the one statement in it.
  context.table.enter("block");
  if (statement.kind === "block") resolveItems(context, statement);
  else resolveStatement(context, statement);
  context.table.leave();
  // #endregion
}

function resolveIf(context: Context, statement: StatementOf<"if">): void {
  // #region task resolveIf
  // A tag that the condition declares is in sight in both arms, and gone afterwards.
  context.table.enter("block");
  resolveExpression(context, statement.condition);
  resolveBlock(context, statement.consequent);
  if (statement.alternative) resolveBlock(context, statement.alternative);
  context.table.leave();
  // #endregion
}

function resolveWhile(context: Context, statement: StatementOf<"while" | "do">): void {
  // #region task resolveWhile
  // As for `if`, in the order of the text. The condition of a `do` cannot see into the body.
  context.table.enter("block");
  if (statement.kind === "while") resolveExpression(context, statement.condition);
  resolveLoopBody(context, statement.body);
  if (statement.kind === "do") resolveExpression(context, statement.condition);
  context.table.leave();
  // #endregion
}

function resolveFor(context: Context, { setup, condition, step, body }: StatementOf<"for">): void {
  // #region task resolveFor
  // The three clauses share a scope, and the body is a block inside it. Set `context.forScope`
  // while you resolve a declaration, which may declare only variables.
  const scope = context.table.enter("block");
  if (setup?.kind === "declaration") {
    context.forScope = scope;
    resolveDeclaration(context, setup, "block");
    context.forScope = null;
  } else if (setup) {
    resolveExpression(context, setup);
  }
  if (condition) resolveExpression(context, condition);
  if (step) resolveExpression(context, step);
  resolveLoopBody(context, body);
  context.table.leave();
  // #endregion
}

function resolveLoopBody(context: Context, body: ast.Statement): void {
  // #region task resolveLoopBody
  // A block, in which `break` and `continue` are allowed. Loops nest, so a flag is not enough.
  context.loops++;
  resolveBlock(context, body);
  context.loops--;
  // #endregion
}

function checkJump(context: Context, statement: StatementOf<"break" | "continue">): void {
  // #region task checkJump
  // Each has its own code.
  if (context.loops > 0) return;
  context.report(`stray-${statement.kind}`, statement, `'${statement.kind}' is not inside a loop`);
  // #endregion
}

function resolveSwitch(context: Context, { subject, body }: StatementOf<"switch">): void {
  // #region extension switch
  // The scopes are those of a `while`. Count the body in `context.switches`.
  context.table.enter("block");
  resolveExpression(context, subject);
  context.switches++;
  resolveBlock(context, body);
  context.switches--;
  context.table.leave();
  // #endregion
}

function resolveCase(context: Context, statement: StatementOf<"case" | "default">): void {
  // #region extension switch
  // It may be at any depth inside a `switch`. What it labels is no block of its own.
  if (context.switches === 0) {
    context.report("stray-case", statement, `'${statement.kind}' is not inside a switch`);
  }
  if (statement.kind === "case") resolveExpression(context, statement.value);
  resolveStatement(context, statement.body);
  // #endregion
}
