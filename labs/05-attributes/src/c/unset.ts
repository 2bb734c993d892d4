// "Used before set". The set of locals that may have no value yet is threaded through a function
// in the order of execution. A declaration adds to it, an assignment takes from it, and where
// paths meet their sets are united. After a jump it is empty, until a declaration adds to it.
//
// A loop needs no second look: going round again can only set more of the locals from outside it,
// and those inside it are declared afresh. So the grammar is not circular.

import { ag, type Diagnostic, notImplemented, type SymbolId, type typed } from "@dragonet/language";
import {
  aspect,
  copy,
  evaluate,
  gathered,
  handedDown,
  instances,
  sameAs,
  threaded,
} from "./aspect.ts";
import { type Constants, canBe } from "./constants.ts";
import { C, EXPRESSION, type ExpressionOf, LIST, STATEMENT } from "./productions.ts";
import { add, EMPTY, has, remove, type SymbolSet, union } from "./symbol-set.ts";

/** What may be unset when control reaches a node, and when it goes on to whatever comes next. */
const before = ag.inherited<SymbolSet>("before", [STATEMENT, EXPRESSION, LIST]);
const after = ag.synthesized<SymbolSet>("after", [STATEMENT, EXPRESSION, LIST]);
/** `after`, on just the paths where an expression is true, or false. */
const ifTrue = ag.synthesized<SymbolSet>("ifTrue", [EXPRESSION]);
const ifFalse = ag.synthesized<SymbolSet>("ifFalse", [EXPRESSION]);
/** What may be unset at the `break`s, or the `continue`s, that leave a statement. */
const atBreak = ag.synthesized<SymbolSet>("atBreak", [STATEMENT]);
const atContinue = ag.synthesized<SymbolSet>("atContinue", [STATEMENT]);
/** What may be unset when the innermost `switch` jumps to a case. */
const atSwitch = ag.inherited<SymbolSet>("atSwitch", [STATEMENT]);

export function unsetAspect(constants: Constants): ag.Grammar {
  const rules = [...entryRules(), ...foldingRules(constants), ...flowRules(), ...extensionRules()];
  return aspect([before, after, ifTrue, ifFalse, atBreak, atContinue, atSwitch], rules, [
    threaded(before, after),
    sameAs(ifTrue, after),
    sameAs(ifFalse, after),
    gathered(atBreak, union, EMPTY),
    gathered(atContinue, union, EMPTY),
    handedDown(atSwitch),
  ]);
}

/** Nothing is unset at the start. A parameter has a value, so the body ignores their `after`. */
function entryRules(): ag.Rule[] {
  return [
    C.globals.rule(before.of("entries"), [], () => EMPTY),
    C.function.rule(before.of("parameters"), [], () => EMPTY),
    C.function.rule(before.of("body"), [], () => EMPTY),
    C.function.rule(atSwitch.of("parameters"), [], () => EMPTY),
    C.function.rule(atSwitch.of("body"), [], () => EMPTY),
  ];
}

/** An expression that folds goes one way only. For `!`, `&&` and `||` that follows by itself. */
function foldingRules(constants: Constants): ag.Rule[] {
  const productions: ag.Production<typed.Expression>[] = [
    C.constant,
    C.convert,
    C.binary,
    C.conditional,
  ];
  const split = productions.flatMap((production) => [
    production.rule(ifTrue, [after], (unset, node) =>
      canBe(true, node, constants) ? unset : EMPTY,
    ),
    production.rule(ifFalse, [after], (unset, node) =>
      canBe(false, node, constants) ? unset : EMPTY,
    ),
  ]);
  const unary = (
    outcome: boolean,
    target: ag.Attribute<SymbolSet>,
    opposite: ag.Attribute<SymbolSet>,
  ): ag.Rule =>
    C.unary.rule(target, [after, opposite.of("operand")], (unset, negated, node) => {
      if (node.operator === "!") return negated;
      return canBe(outcome, node, constants) ? unset : EMPTY;
    });
  return [
    ...split,
    unary(true, ifTrue, ifFalse),
    unary(false, ifFalse, ifTrue),
    C.omitted.rule(ifFalse, [], () => EMPTY),
  ];
}

function flowRules(): ag.Rule[] {
  // TODO flowRules
  // Write the rules wherever a plain left-to-right thread is wrong. Start with `local` and `set`:
  // a local is in scope, and unset, in its own initialiser. Then `if` and the statements that
  // jump, then loops, and last `and`, `or` and `conditional`.
  throw notImplemented("flowRules");
}

function extensionRules(): ag.Rule[] {
  return [
    // TODO (extension switch)
    // The body is entered only at its cases. It is left at its end, at a `break`, or at once if it
    // has no `default`.
    // TODO (extension goto)
    // To follow a jump back would make the grammar circular, so a `goto` just ends its path.
  ];
}

export function unsetUsesOf(tree: ag.Tree, constants: Constants): Diagnostic[] {
  const reads = doubtfulReads(tree);
  const values = evaluate(unsetAspect(constants), tree, instances(reads, before));

  const first = new Map<SymbolId, ExpressionOf<"variable">>();
  for (const node of reads) {
    const { symbol, span } = node.data;
    const isEarliest = span.start < (first.get(symbol)?.span.start ?? Infinity);
    if (isEarliest && has(values.get(node, before), symbol)) first.set(symbol, node.data);
  }
  return [...first.values()].map(({ name, span }) => ({
    code: "used-before-set",
    span,
    message: `'${name}' may be used before it is set`,
  }));
}

/** The reads worth asking about. Evaluation is on demand, so a function with none costs nothing. */
function doubtfulReads(tree: ag.Tree): ag.Node<ExpressionOf<"variable">>[] {
  const watched = new Map<SymbolId, ag.Node<typed.Variable>>();
  for (const node of C.local.nodesIn(tree)) {
    const { type, symbol } = node.data;
    if (type.kind !== "array" && type.kind !== "record") watched.set(symbol, node);
  }
  for (const { data } of C.function.nodesIn(tree)) {
    for (const { symbol } of data.parameters) watched.delete(symbol);
  }
  for (const { data } of C.address.nodesIn(tree)) {
    if (data.operand.kind === "variable") watched.delete(data.operand.symbol);
  }
  return C.variable.nodesIn(tree).filter((read) => {
    const local = watched.get(read.data.symbol);
    // Children are numbered before their parents, so a lower index is inside the initialiser.
    return local && (local.data.initializer === null || read.index < local.index);
  });
}
