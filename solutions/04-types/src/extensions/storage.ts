// Storage classes and `inline`: where each may stand, and the rules about them that only the end of
// the file can settle. There is nothing for you to write here.

import {
  type ast,
  hasKeyword,
  type Keyword,
  nodesOf,
  nodesUnder,
  required,
  type SymbolId,
  type SymbolInfo,
  type typed,
} from "@dragonet/language";
import type { Context } from "../context.ts";
import { isReadOnly } from "./qualifiers.ts";

const STORAGE: readonly Keyword[] = ["typedef", "static", "extern", "auto", "register"];

const ALLOWED = {
  "at file scope": ["typedef", "static", "extern"],
  "in a block": STORAGE,
  "on a parameter": ["register"],
  "on a function": ["static", "extern", "inline"],
  "on a function in a block": ["extern", "inline"],
} satisfies Record<string, readonly Keyword[]>;

export type Position = keyof typeof ALLOWED;

export function checkStorage(context: Context, specifiers: ast.Specifier[], where: Position): void {
  const allowed: readonly Keyword[] = ALLOWED[where];
  const words = specifiers.flatMap((each) => (each.kind === "keyword" ? each.keyword : []));
  const [first, second] = words.filter((word) => STORAGE.includes(word));
  const misplaced = [first, words.find((word) => word === "inline")].find(
    (word) => word && !allowed.includes(word),
  );
  if (!second && !misplaced) return;
  const { span } = required(specifiers[0], "specifier");
  // Each declarator asks again, and one answer is enough.
  if (context.badStorage.has(specifiers)) return;
  context.badStorage.add(specifiers);
  const place = misplaced === "inline" ? "on anything but a function" : where;
  const message = second
    ? `a declaration has one storage class, but this has '${first}' and '${second}'`
    : `'${misplaced}' is not allowed ${place}`;
  context.report("invalid-storage", span, message);
}

/** Notes what a declaration that is at file scope, or is `extern`, says about its linkage. */
export function noteLinkage(
  context: Context,
  symbol: SymbolInfo,
  specifiers: ast.Specifier[],
): void {
  const isInline = hasKeyword(specifiers, "inline") && symbol.kind === "function";
  if (isInline) context.inline.set(symbol.id, symbol);
  if (hasKeyword(specifiers, "static")) context.internal.set(symbol.id, symbol);
  if (!isInline || hasKeyword(specifiers, "extern")) context.notOnlyInline.add(symbol.id);
}

/** Another file could not supply these functions, so this one must. */
export function checkDefined(
  context: Context,
  program: typed.Program,
  defined: Set<SymbolId>,
): void {
  const refuse = ({ name, span }: SymbolInfo, how: string): void => {
    context.report("never-defined", span, `'${name}' is ${how}, but is never defined`);
  };
  const missing = new Map(
    [...context.internal].filter(([id, { kind }]) => kind === "function" && !defined.has(id)),
  );
  for (const node of missing.size > 0 ? nodesOf(program) : []) {
    const symbol = node.kind === "function" && missing.get(node.symbol);
    if (symbol && missing.delete(symbol.id)) refuse(symbol, "'static' and used");
  }
  for (const [id, symbol] of context.inline) {
    if (!defined.has(id) && !context.internal.has(id)) refuse(symbol, "declared 'inline'");
  }
}

/** An inline definition may be copied into many files, so it may have no state of this file's. */
export function checkInlineDefinitions(context: Context, program: typed.Program): void {
  for (const { symbol, name, body } of program.functions) {
    if (context.notOnlyInline.has(symbol) || context.internal.has(symbol)) continue;
    const refuse = (node: Pick<typed.Variable, "name" | "span">): void => {
      const message = `'${node.name}' is static, but '${name}' is 'inline' and is not`;
      context.report("static-in-inline", node.span, message);
    };
    for (const local of context.staticLocals.get(symbol) ?? []) {
      if (!isReadOnly(context, local.type)) refuse(local);
    }
    for (const node of nodesUnder(body)) {
      const isName = node.kind === "variable" || node.kind === "function";
      if (isName && context.internal.has(node.symbol)) refuse(node);
    }
  }
}
