// Name resolution: one walk over the program, in the order that it is written.
//
// This file walks functions and statements, and so decides where scopes begin and end. In C, an
// `if` or a loop is a block even without braces, and so is each statement directly inside it.

import { type ast, needsExtension, notImplemented, type Resolved } from "@dragonet/language";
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
  // TODO resolveFunction
  // The parameters and the body share one block scope, inside a function scope. But what comes
  // between them, the rest of the declarator and then the function's name, is at file scope. So
  // leave the two scopes, call `declareName`, reopen them, and call `resolveBody`. Each function
  // starts afresh on undeclared names.
  throw notImplemented("resolveFunction");
}

/** A function's body, in the current scope. */
function resolveBody(context: Context, body: ast.Block): void {
  resolveItems(context, body);
  if (context.gotos.length > 0) resolveGotos(context, context.gotos.splice(0));
}

/** The contents of a block, in the current scope. */
function resolveItems(context: Context, block: ast.Block): void {
  // TODO resolveItems
  // Declarations and statements, in order.
  throw notImplemented("resolveItems");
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
  // TODO resolveBlock
  // A new scope, with the block's items or the one statement in it.
  throw notImplemented("resolveBlock");
}

function resolveIf(context: Context, statement: StatementOf<"if">): void {
  // TODO resolveIf
  // A tag that the condition declares is in sight in both arms, and gone afterwards.
  throw notImplemented("resolveIf");
}

function resolveWhile(context: Context, statement: StatementOf<"while" | "do">): void {
  // TODO resolveWhile
  // As for `if`, in the order of the text. The condition of a `do` cannot see into the body.
  throw notImplemented("resolveWhile");
}

function resolveFor(context: Context, { setup, condition, step, body }: StatementOf<"for">): void {
  // TODO resolveFor
  // The three clauses share a scope, and the body is a block inside it. Set `context.forScope`
  // while you resolve a declaration, which may declare only variables.
  throw notImplemented("resolveFor");
}

function resolveLoopBody(context: Context, body: ast.Statement): void {
  // TODO resolveLoopBody
  // A block, in which `break` and `continue` are allowed. Loops nest, so a flag is not enough.
  throw notImplemented("resolveLoopBody");
}

function checkJump(context: Context, statement: StatementOf<"break" | "continue">): void {
  // TODO checkJump
  // Each has its own code.
  throw notImplemented("checkJump");
}

function resolveSwitch(context: Context, { subject, body }: StatementOf<"switch">): void {
  // TODO (extension switch)
  // The scopes are those of a `while`. Count the body in `context.switches`.
  throw needsExtension("switch");
}

function resolveCase(context: Context, statement: StatementOf<"case" | "default">): void {
  // TODO (extension switch)
  // It may be at any depth inside a `switch`. What it labels is no block of its own.
  throw needsExtension("switch");
}
