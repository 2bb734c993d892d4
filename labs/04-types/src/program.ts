// The type checker's entry point: headers, declarations and function definitions, in order.

import {
  type ast,
  CHAR,
  type Checked,
  ERROR,
  type FunctionType,
  INT,
  namesInHeader,
  needsExtension,
  type Resolution,
  type SymbolId,
  type SymbolInfo,
  sameType,
  type Type,
  type typed,
  unqualified,
} from "@dragonet/language";
import { Context, quote } from "./context.ts";
import {
  checkDeclaration,
  completeGlobal,
  link,
  newVariable,
  requireSize,
} from "./declarations.ts";
import { nameOf, writtenType } from "./declarators.ts";
import {
  checkDefined,
  checkInlineDefinitions,
  checkStorage,
  noteLinkage,
} from "./extensions/storage.ts";
import { nameType } from "./extensions/typedefs.ts";
import { checkBlock } from "./statements.ts";

export function check(program: ast.Program, resolution: Resolution): Checked {
  const context = new Context(resolution);
  // The program's functions and file-scope types that no header has declared yet.
  const pending = new Map<string, SymbolInfo>();
  for (const symbol of Object.values(resolution.symbols)) {
    const isOwnType =
      symbol.kind === "typedef" &&
      !symbol.library &&
      resolution.scopes[symbol.scope]?.kind === "file";
    if (symbol.kind === "function" || isOwnType) pending.set(symbol.name, symbol);
  }
  const functions: typed.FunctionDefinition[] = [];
  const defined = new Set<SymbolId>();
  for (const item of program.items) {
    if (item.kind === "include") {
      checkInclude(context, item, pending);
    } else if (item.kind === "declaration") {
      checkDeclaration(context, item, "file");
    } else {
      defined.add(context.symbolAt(nameOf(item.declarator).span).id);
      const definition = checkDefinition(context, item);
      if (definition) functions.push(definition);
    }
  }
  const globals = [...context.globals.values()];
  for (const variable of globals) completeGlobal(context, variable);
  const result = { records: context.records, globals, functions };
  checkDefined(context, result, defined);
  checkInlineDefinitions(context, result);
  const diagnostics = context.diagnostics.sort((a, b) => a.span.start - b.span.start);
  return { program: result, diagnostics };
}

function checkInclude(context: Context, node: ast.Include, pending: Map<string, SymbolInfo>): void {
  for (const entry of namesInHeader(node.header)) {
    const symbol = pending.get(entry.name);
    if (symbol?.kind !== entry.kind) continue;
    pending.delete(entry.name);
    if (entry.kind === "function") link(context, symbol, entry.type, node.span);
    else nameType(context, symbol, entry.type, node.span);
  }
}

/** Null if the function's type is in error. Its body is checked all the same. */
function checkDefinition(
  context: Context,
  node: ast.FunctionDefinition,
): typed.FunctionDefinition | null {
  const { specifiers, declarator } = node;
  const name = nameOf(declarator);
  const symbol = context.symbolAt(name.span);
  checkStorage(context, specifiers, "on a function");
  noteLinkage(context, symbol, specifiers);
  const type = writtenType(context, node);
  // In a definition, `()` means no parameters, though calls are still not checked against that.
  const promised = type.kind === "function" ? { ...type, parameters: type.parameters ?? [] } : type;
  link(context, symbol, type, name.span, promised);
  const parameters = checkParameters(context, node, type);
  context.returns = type.kind === "function" ? resultType(context, name, type.returns) : ERROR;
  context.function = symbol.id;
  const body = context.inScope(() => {
    for (const parameter of parameters) context.hide(parameter.name);
    return checkBlock(context, node.body);
  });
  context.function = null;
  if (type.kind !== "function") return null;
  if (name.text === "main") checkMain(context, node, type);
  return { symbol: symbol.id, name: name.text, span: name.span, type, parameters, body };
}

/** A prototype may return a struct that is not defined yet, but a definition may not. */
function resultType(context: Context, { text, span }: ast.Name, returns: Type): Type {
  if (returns.kind !== "record") return returns;
  // TODO (extension struct-values)
  // Report `incomplete-type` at the name if the struct has no size.
  throw needsExtension("struct-values");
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
    requireSize(context, variable);
    context.setType(id, variable.type);
    variables.push(variable);
  }
  return variables;
}

function checkMain(context: Context, node: ast.FunctionDefinition, type: FunctionType): void {
  const { span } = nameOf(node.declarator);
  const { id } = context.symbolAt(span);
  const parameters = type.parameters ?? [];
  const fits =
    sameType(type.returns, INT) &&
    [0, 2, 3].includes(parameters.length) &&
    parameters.every((each, index) => (index === 0 ? sameType(each, INT) : isStrings(each)));
  if (!fits) {
    const message = `'main' must be 'int (void)' or 'int (int, char **)', not ${quote(type)}`;
    context.report("invalid-main", span, message);
  } else if (context.internal.has(id) || context.inline.has(id)) {
    context.report("invalid-main", span, "'main' cannot be 'static' or 'inline'");
  }
}

/** `char **`, with any qualifiers. */
function isStrings(type: Type): boolean {
  if (type.kind !== "pointer" || type.to.kind !== "pointer") return false;
  return sameType(unqualified(type.to.to), CHAR);
}
