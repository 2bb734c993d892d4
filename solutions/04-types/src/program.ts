// The type checker's entry point: headers, declarations and function definitions, in order.

import {
  type ast,
  CHAR,
  type Checked,
  ERROR,
  type FunctionType,
  INT,
  namesInHeader,
  pointerTo,
  type Resolution,
  type SymbolInfo,
  sameType,
  type Type,
  type typed,
} from "@dragonet/language";
import { Context, quote } from "./context.ts";
import { checkDeclaration, completeGlobal, link, newVariable } from "./declarations.ts";
import { nameOf, writtenType } from "./declarators.ts";
import { takesConst } from "./library.ts";
import { checkBlock } from "./statements.ts";

export function check(program: ast.Program, resolution: Resolution): Checked {
  const context = new Context(resolution);
  // The functions that no header has declared yet.
  const pending = new Map<string, SymbolInfo>();
  for (const symbol of Object.values(resolution.symbols)) {
    if (symbol.kind === "function") pending.set(symbol.name, symbol);
  }
  const functions: typed.FunctionDefinition[] = [];
  for (const item of program.items) {
    if (item.kind === "include") {
      checkInclude(context, item, pending);
    } else if (item.kind === "declaration") {
      checkDeclaration(context, item, "file");
    } else {
      const definition = checkDefinition(context, item);
      if (definition) functions.push(definition);
    }
  }
  const globals = [...context.globals.values()];
  for (const variable of globals) completeGlobal(context, variable);
  const diagnostics = context.diagnostics.sort((a, b) => a.span.start - b.span.start);
  return { program: { records: context.records, globals, functions }, diagnostics };
}

function checkInclude(context: Context, node: ast.Include, pending: Map<string, SymbolInfo>): void {
  for (const entry of namesInHeader(node.header)) {
    const symbol = pending.get(entry.name);
    if (!symbol || entry.kind !== "function") continue;
    pending.delete(entry.name);
    if (takesConst(entry)) context.takesConst.add(symbol.id);
    link(context, symbol, entry.type, node.span);
  }
}

/** Null if the function's type is in error. Its body is checked all the same. */
function checkDefinition(
  context: Context,
  node: ast.FunctionDefinition,
): typed.FunctionDefinition | null {
  const name = nameOf(node.declarator);
  const symbol = context.symbolAt(name.span);
  const type = writtenType(context, node);
  // In a definition, `()` means no parameters, though calls are still not checked against that.
  const promised = type.kind === "function" ? { ...type, parameters: type.parameters ?? [] } : type;
  link(context, symbol, type, name.span, promised);
  const parameters = checkParameters(context, node, type);
  context.returns = type.kind === "function" ? type.returns : ERROR;
  const body = checkBlock(context, node.body);
  if (type.kind !== "function") return null;
  if (name.text === "main" && !isMainType(type)) {
    const message = `'main' must be 'int (void)' or 'int (int, char **)', not ${quote(type)}`;
    context.report("invalid-main", name.span, message);
  }
  return { symbol: symbol.id, name: name.text, span: name.span, type, parameters, body };
}

function checkParameters(
  context: Context,
  node: ast.FunctionDefinition,
  type: Type,
): typed.Variable[] {
  const [derivation] = node.declarator.derivations;
  if (derivation?.kind !== "function") return [];
  const variables: typed.Variable[] = [];
  for (const [index, { declarator, span }] of derivation.parameters.entries()) {
    if (!declarator.name) {
      if (type.kind === "function" && type.parameters?.[index]) {
        context.report("invalid-parameter", span, "a definition must name every parameter");
      }
      continue;
    }
    const { id } = context.symbolAt(declarator.name.span);
    const variable = newVariable(context, declarator.name, context.typeOf(id) ?? ERROR);
    if (variable.type.kind === "void") {
      const message = `parameter '${variable.name}' cannot be 'void'`;
      variable.type = context.badType("invalid-parameter", span, message);
    }
    context.setType(id, variable.type);
    variables.push(variable);
  }
  return variables;
}

function isMainType({ returns, parameters }: FunctionType): boolean {
  const strings = pointerTo(pointerTo(CHAR));
  const types = parameters ?? [];
  return (
    sameType(returns, INT) &&
    [0, 2, 3].includes(types.length) &&
    types.every((type, index) => sameType(type, index === 0 ? INT : strings))
  );
}
