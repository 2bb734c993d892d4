// What a linker would refuse, placed in the C source.
//
// It is found in the typed tree, so neither `-O` nor a student's lowering changes the answer. As
// in gcc, a name needs no definition if only plainly dead code uses it, as in `if (0) f();`.

import {
  type Attributes,
  childNodes,
  type Diagnostic,
  INT,
  nodesOf,
  nodesUnder,
  required,
  type Token,
  type TypedNode,
  type typed,
} from "@dragonet/language";
import { isLibraryFunction } from "@dragonet/runtime/internal";

type Constants = Attributes["constants"];
type Labelled = Extract<typed.Statement, { kind: "label" | "case" | "default" }>;
type Use = Extract<typed.Expression, { kind: "variable" | "function" }>;

/** A use of something that neither the program nor the library defines. */
export interface Missing {
  use: Use;
  isLive: boolean;
}

/** One for each name: its first live use, or else a dead one. */
export function findMissing(program: typed.Program, constants: Constants): Missing[] {
  const defined = new Set([...program.globals, ...program.functions].map(({ symbol }) => symbol));
  const uses = nodesOf(program).filter((node): node is Use => {
    if (node.kind === "function") return !defined.has(node.symbol) && !isLibraryFunction(node.name);
    return node.kind === "variable" && node.storage === "static" && !defined.has(node.symbol);
  });
  if (uses.length === 0) return [];
  const dead = deadNodes(program, constants);
  const missing = new Map<string, Missing>();
  for (const use of uses) {
    if (!missing.get(use.name)?.isLive) missing.set(use.name, { use, isLive: !dead.has(use) });
  }
  return [...missing.values()];
}

export function reportMissing(missing: Missing[], kind: Use["kind"]): Diagnostic[] {
  const cause =
    kind === "function"
      ? "is used, but is neither defined nor in the library"
      : "is never defined, and several translation units are not supported";
  return missing
    .filter(({ use, isLive }) => isLive && use.kind === kind)
    .map(({ use: { name, span } }) => ({
      code: `undefined-${kind}`,
      span,
      message: `'${name}' ${cause}`,
    }));
}

export function checkMain({ functions }: typed.Program, tokens: Token[]): Diagnostic[] {
  if (functions.some(({ name }) => name === "main")) return [];
  const { span } = required(tokens.at(-1), "end token");
  return [{ code: "missing-main", span, message: "the program has no function main" }];
}

/** Dead code is lowered too, and lowering can only name a global that the program defines. */
export function withStandIns(program: typed.Program, missing: Missing[]): typed.Program {
  const standIns = missing.flatMap(({ use: { kind, symbol, name, span } }) =>
    kind === "variable" ? { symbol, name, span, type: INT, initializer: null } : [],
  );
  return { ...program, globals: [...program.globals, ...standIns] };
}

/** Assembly that gives each missing function a label for dead code to name. */
export function standInLabels(missing: Missing[]): string {
  return missing
    .map(({ use }) => (use.kind === "function" ? `\n\t.text\nc_${use.name}:\n\tjr $ra\n` : ""))
    .join("");
}

function deadNodes(program: typed.Program, constants: Constants): Set<TypedNode> {
  const nodes = nodesOf(program);
  // A jump can enter a statement that holds a label. Children are visited before their parents.
  const entered = new Set<TypedNode>();
  for (const node of nodes.toReversed()) {
    if (isLabelled(node) || childNodes(node).some((child) => entered.has(child))) entered.add(node);
  }
  const dead = new Set<TypedNode>();
  for (const node of nodes) {
    if (dead.has(node)) continue;
    for (const part of skippedParts(node, constants, entered)) {
      if (part && !entered.has(part)) for (const each of nodesUnder(part)) dead.add(each);
    }
  }
  return dead;
}

/** The children that control never reaches from the start of this node. */
function skippedParts(
  node: TypedNode,
  constants: Constants,
  entered: Set<TypedNode>,
): (TypedNode | null)[] {
  const is = (truth: boolean, condition: typed.Expression | null): boolean => {
    const value = condition ? constants[condition.id] : undefined;
    return value !== undefined && (value !== 0) === truth;
  };
  switch (node.kind) {
    case "if":
    case "conditional":
      if (is(true, node.condition)) return [node.alternative];
      return is(false, node.condition) ? [node.consequent] : [];
    case "logical":
      return is(node.operator === "||", node.left) ? [node.right] : [];
    case "while":
    case "for":
      return is(false, node.condition) ? [node.body] : [];
    case "block":
      return afterJumps(node.items, entered);
    default:
      return [];
  }
}

function afterJumps(items: typed.Statement[], entered: Set<TypedNode>): typed.Statement[] {
  const skipped: typed.Statement[] = [];
  let hasJumped = false;
  for (const item of items) {
    if (entered.has(item)) hasJumped = false;
    if (hasJumped) skipped.push(item);
    if (isJump(item)) hasJumped = true;
  }
  return skipped;
}

function isJump(statement: typed.Statement): boolean {
  if (isLabelled(statement)) return isJump(statement.body);
  return ["return", "break", "continue", "goto"].includes(statement.kind);
}

function isLabelled(node: TypedNode): node is Labelled {
  return node.kind === "label" || node.kind === "case" || node.kind === "default";
}
