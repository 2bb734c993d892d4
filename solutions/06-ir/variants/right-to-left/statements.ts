// Statements. The targets of jumps are handed down the walk, and an `else` comes before its `if`.

import { childNodes, required, type TypedNode, type typed } from "@dragonet/language";
import type { Builder } from "./builder.ts";
import { evaluate, initialise, test } from "./expressions.ts";

type Node<Kind> = typed.Statement & { kind: Kind };

export interface Targets {
  break: string | null;
  continue: string | null;
  /** The label of each case of the nearest switch. */
  cases: Map<typed.NodeId, string>;
}

export function emitStatement(code: Builder, node: typed.Statement, targets: Targets): void {
  switch (node.kind) {
    case "empty":
      return;
    case "block":
      for (const item of node.items) emitStatement(code, item, targets);
      return;
    case "expression":
      evaluate(code, node.expression);
      return;
    case "local": {
      const { symbol, type, initializer } = node.variable;
      if (initializer) initialise(code, code.variable(symbol, type), type, initializer);
      return;
    }
    case "return":
      emitReturn(code, node.value);
      return;
    case "if":
      emitIf(code, node, targets);
      return;
    case "while":
    case "do":
    case "for":
      emitLoop(code, node, targets);
      return;
    case "break":
    case "continue":
      code.jump(required(targets[node.kind], `target of ${node.kind}`));
      return;
    case "switch":
      emitSwitch(code, node, targets);
      return;
    case "case":
    case "default":
      code.label(required(targets.cases.get(node.id), "label of a case"));
      emitStatement(code, node.body, targets);
      return;
    case "label":
      code.label(`.${node.label}`);
      emitStatement(code, node.body, targets);
      return;
    case "goto":
      code.jump(`.${node.label}`);
      return;
    default:
      node satisfies never;
  }
}

function emitReturn(code: Builder, node: typed.Expression | null): void {
  if (node) {
    const value = evaluate(code, node);
    if (code.returns) code.move(code.returns, code.result, value);
    else code.store(node.type, code.result, value);
  }
  code.jump(code.exit);
}

function emitIf(code: Builder, node: Node<"if">, targets: Targets): void {
  const [whenTrue, end] = [code.name(), code.name()];
  code.jumpIf(test(code, node.condition), whenTrue);
  if (node.alternative) emitStatement(code, node.alternative, targets);
  code.jump(end);
  code.label(whenTrue);
  emitStatement(code, node.consequent, targets);
  code.label(end);
}

/** Every loop is a `do`, which the other two enter at its test. */
function emitLoop(code: Builder, node: Node<"while" | "do" | "for">, targets: Targets): void {
  const [top, step, bottom, end] = [code.name(), code.name(), code.name(), code.name()];
  if (node.kind === "for") for (const item of node.setup) emitStatement(code, item, targets);
  if (node.kind !== "do") code.jump(bottom);
  code.label(top);
  emitStatement(code, node.body, { ...targets, break: end, continue: step });
  code.label(step);
  if (node.kind === "for" && node.step) evaluate(code, node.step);
  code.label(bottom);
  code.jumpIf(node.condition ? test(code, node.condition) : 1, top);
  code.label(end);
}

/** The tests come before the body, one for each case. */
function emitSwitch(code: Builder, node: Node<"switch">, targets: Targets): void {
  const [subject, end] = [evaluate(code, node.subject), code.name()];
  const cases = new Map<typed.NodeId, string>();
  let otherwise = end;
  for (const each of casesUnder(node.body)) {
    const label = code.name();
    cases.set(each.id, label);
    if (each.kind === "case") code.jumpIf(code.binary("eq", each.value, subject), label);
    else otherwise = label;
  }
  code.jump(otherwise);
  emitStatement(code, node.body, { ...targets, break: end, cases });
  code.label(end);
}

function casesUnder(body: TypedNode): Node<"case" | "default">[] {
  const found: Node<"case" | "default">[] = [];
  const pending = [body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "case" || node.kind === "default") found.push(node);
    if (node.kind !== "switch") for (const child of childNodes(node)) pending.push(child);
  }
  return found;
}
