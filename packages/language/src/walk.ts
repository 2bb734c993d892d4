// A walk over the syntax tree that needs no call stack, so it is safe on a tree of any depth.

import type * as ast from "./ast.ts";
import type { Span } from "./span.ts";

/** A function definition and a function derivation share a `kind`; only the first has a `body`. */
export type SyntaxNode =
  | ast.Program["items"][number]
  | ast.Specifier
  | Enumerator
  | ast.Declarator
  | ast.Derivation
  | ast.Parameter
  | ast.Initializer
  | ast.Designator
  | ast.Statement;

type Enumerator = NonNullable<ast.EnumSpecifier["enumerators"]>[number];

/** Visits each node before its children. The program's own items have depth 1. */
export function walk(program: ast.Program, visit: (node: SyntaxNode, depth: number) => void): void {
  const nodes: SyntaxNode[] = program.items.toReversed();
  const depths = nodes.map(() => 1);
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const depth = depths.pop() ?? 1;
    visit(node, depth);
    const children = childrenOf(node);
    for (let index = children.length - 1; index >= 0; index--) {
      const child = children[index];
      if (!child) continue;
      nodes.push(child);
      depths.push(depth + 1);
    }
  }
}

/** The anchor of the first node that is deeper than the limit. */
export function findTooDeep(program: ast.Program, limit: number): Span | null {
  let found: Span | null = null;
  walk(program, (node, depth) => {
    if (depth > limit && "span" in node) found ??= node.span;
  });
  return found;
}

function childrenOf(node: SyntaxNode): (SyntaxNode | null)[] {
  if (!("kind" in node)) {
    if ("derivations" in node) return node.derivations;
    return "specifiers" in node ? [...node.specifiers, node.declarator] : [node.value];
  }
  switch (node.kind) {
    case "include":
    case "keyword":
    case "typedef-name":
    case "pointer":
    case "field":
    case "empty":
    case "break":
    case "continue":
    case "goto":
    case "integer":
    case "floating":
    case "character":
    case "string":
    case "identifier":
      return [];
    case "function":
      return "body" in node ? [...node.specifiers, node.declarator, node.body] : node.parameters;
    case "declaration":
      return [
        ...node.specifiers,
        ...node.declarators.flatMap(({ declarator, initializer }) => [declarator, initializer]),
      ];
    case "record":
      return node.members ?? [];
    case "enum":
      return node.enumerators ?? [];
    case "array":
      return [node.length];
    case "list":
      return node.items.flatMap(({ designators, value }) => [...designators, value]);
    case "element":
      return [node.index];
    case "block":
      return node.items;
    case "expression":
      return [node.expression];
    case "if":
    case "conditional":
      return [node.condition, node.consequent, node.alternative];
    case "while":
      return [node.condition, node.body];
    case "do":
      return [node.body, node.condition];
    case "for":
      return [node.setup, node.condition, node.step, node.body];
    case "return":
      return [node.value];
    case "switch":
      return [node.subject, node.body];
    case "case":
      return [node.value, node.body];
    case "default":
    case "label":
      return [node.body];
    case "unary":
    case "address":
    case "dereference":
    case "sizeof-expression":
      return [node.operand];
    case "increment":
      return [node.target];
    case "binary":
    case "logical":
    case "comma":
      return [node.left, node.right];
    case "assign":
    case "compound-assign":
      return [node.target, node.value];
    case "call":
      return [node.callee, ...node.arguments];
    case "index":
      return [node.array, node.index];
    case "cast":
      return [node.type, node.operand];
    case "member":
      return [node.object];
    case "sizeof-type":
      return [node.type];
    case "compound-literal":
      return [node.type, node.initializer];
  }
}
