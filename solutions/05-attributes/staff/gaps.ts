// The reference with one topic left undone. A topic that the rest of its part builds on has none.

import type { Gap } from "@dragonet/harness/lab";

function gap(topic: string, file: string, ...changes: [find: string, replace: string][]): Gap {
  return { topics: [topic], edits: changes.map(([find, replace]) => ({ file, find, replace })) };
}

const UNDONE = 'throw new Error("left undone");';

export const gaps: Gap[] = [
  gap(
    "check/definitions",
    "evaluator/check.ts",
    ['return "missing";', "return null;"],
    ['definitions > 1 ? "duplicate" : null', "null"],
  ),
  gap("check/directions", "evaluator/check.ts", [
    'definitions > 0 ? "wrong-direction" : null',
    "null",
  ]),
  gap(
    "check/names",
    "evaluator/check.ts",
    ['return "unknown-child";', "return null;"],
    ['return "unknown-attribute";', "return null;"],
  ),
  gap("topological/cycles", "evaluator/cycle.ts", ["let id = stuck;", `let id = stuck; ${UNDONE}`]),
  gap("topological/large", "evaluator/topological.ts", [
    "unmet[id] = reads.length;",
    "unmet[id] = instances.flatMap((other) => reads.filter((read) => read === other)).length;",
  ]),
  gap("demand/cycles", "evaluator/demand.ts", [
    "return cycleFrom(graph, [...path, id], needed);",
    UNDONE,
  ]),
  gap("demand/large", "evaluator/demand.ts", [
    "if (started[needed])",
    "if (needed === id || path.some((other) => other === needed))",
  ]),
  gap("demand/laziness", "evaluator/demand.ts", [
    "of goals)",
    "of graph.instances().map((id) => graph.instance(id)))",
  ]),
  gap("passes/sweeps", "evaluator/passes.ts", [
    "while (sweep(graph, root)) passes++;",
    "if (sweep(graph, root)) passes++;",
  ]),
  gap(
    "passes/stops",
    "evaluator/passes.ts",
    ["while (runReady(graph, due))", "if (runReady(graph, due))"],
    ['graph.instancesOf(node, "local")', '(child ? [] : graph.instancesOf(node, "local"))'],
  ),
  gap("classes/siblings", "evaluator/classify.ts", [
    'new Set(names(null, "inherited"))',
    `new Set([
      ...names(null, "inherited"),
      ...production.children.flatMap(({ name }) => names(name, "synthesized")),
    ])`,
  ]),
  gap("classes/indirect", "evaluator/classify.ts", [
    'new Set(names(null, "inherited"))',
    "new Set(occurrences.filter(({ child }) => child === null).map(nameOf))",
  ]),

  gap(
    "jumps/nested",
    "c/jumps.ts",
    ...["loop", "do"].map((name): [string, string] => [
      `C.${name}.rule(enclosing.of("body"), [], (loop) => loop.id)`,
      `C.${name}.rule(enclosing.of("body"), [enclosing], (outer, loop) => outer ?? loop.id)`,
    ]),
  ),
  gap("frames/alignment", "c/frames.ts", ["alignUp(free, alignmentOf(type, records))", "free"]),
  gap("frames/scopes", "c/frames.ts", [
    "copy(C.block, freeAfter, freeBefore),",
    'copy(C.block, freeAfter, freeBefore), copy(C.block, peak, freeAfter.of("body")),',
  ]),
  gap("constants/choices", "c/constants.ts", [
    "aspect([folded], rules,",
    "aspect([folded], rules.filter((rule) => ![C.and, C.or, C.conditional].includes(rule.production)),",
  ]),
  gap("constants/conversions", "c/constants.ts", [
    "operand === null || !isArithmetic(node.type) ? null : convertNumber(operand, node)",
    "null",
  ]),
  gap("constants/refusals", "c/constants.ts", [
    "applyBinary(operator, left, right, type)",
    "(applyBinary(operator, left, right, type) ?? 0)",
  ]),
  gap("statics/addresses", "c/statics.ts", ["[...placeRules(), ", "["]),
  gap("statics/errors", "c/statics.ts", [
    "else result.diagnostics.push(notConstant(global, expression));",
    "",
  ]),
  gap("returns/branches", "c/returns.ts", [
    "when(true, condition, consequent) | when(false, condition, alternative)",
    "consequent | alternative | COMPLETES",
  ]),
  gap("returns/loops", "c/returns.ts", [
    "fromCase, fromLabel], rules,",
    "fromCase, fromLabel], rules.filter((rule) => ![C.loop, C.do].includes(rule.production)),",
  ]),
  gap("unset/branches", "c/unset.ts", ["    C.if,\n", ""]),
  gap("unset/conditions", "c/unset.ts", [
    "...branchRules(),",
    "...branchRules().filter((rule) => rule.production === C.if),",
  ]),
  gap("unset/loops", "c/unset.ts", [", ...loopRules()]", "]"]),
];
