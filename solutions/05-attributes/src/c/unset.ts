// "Used before set". The set of locals that may have no value yet is threaded through a function
// in the order of execution. A declaration adds to it, an assignment takes from it, and where
// paths meet their sets are united. After a jump it is empty, until a declaration adds to it.
//
// A loop needs no second look: going round again can only set more of the locals from outside it,
// and those inside it are declared afresh. So the grammar is not circular.

import { ag, type Diagnostic, type SymbolId, type typed } from "@dragonet/language";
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
  // #region task flowRules
  // Write the rules wherever a plain left-to-right thread is wrong. Start with `local` and `set`:
  // a local is in scope, and unset, in its own initialiser. Then `if` and the statements that
  // jump, then loops, and last `and`, `or` and `conditional`.
  return [...assignmentRules(), ...branchRules(), ...jumpRules(), ...loopRules()];
  // #endregion
}

function extensionRules(): ag.Rule[] {
  return [
    // #region extension-blank switch
    // The body is entered only at its cases. It is left at its end, at a `break`, or at once if it
    // has no `default`.
    copy(C.switch, atSwitch.of("body"), after.of("subject")),
    C.switch.rule(before.of("body"), [], () => EMPTY),
    C.case.rule(before.of("body"), [before, atSwitch], union),
    C.switch.rule(
      after,
      [after.of("subject"), after.of("body"), atBreak.of("body")],
      (skipped, end, broken, { hasDefault }) =>
        union(union(end, broken), hasDefault ? EMPTY : skipped),
    ),
    C.switch.rule(atBreak, [], () => EMPTY),
    // #endregion
    // #region extension-blank goto
    // To follow a jump back would make the grammar circular, so a `goto` just ends its path.
    C.goto.rule(after, [], () => EMPTY),
    // #endregion
  ];
}

// #region hidden
function assignmentRules(): ag.Rule[] {
  return [
    C.local.rule(before.of("entries"), [before], (unset, { symbol }) => add(unset, symbol)),
    C.local.rule(after, [after.of("entries")], (unset, { symbol, initializer }) =>
      initializer ? remove(unset, symbol) : unset,
    ),
    C.set.rule(after, [after.of("value")], (unset, { symbol }) => remove(unset, symbol)),
  ];
}

function branchRules(): ag.Rule[] {
  const choices: ag.Production<unknown, "condition" | "consequent" | "alternative">[] = [
    C.if,
    C.conditional,
  ];
  return [
    ...choices.flatMap((choice) => [
      copy(choice, before.of("consequent"), ifTrue.of("condition")),
      copy(choice, before.of("alternative"), ifFalse.of("condition")),
      choice.rule(after, [after.of("consequent"), after.of("alternative")], union),
    ]),

    copy(C.and, before.of("right"), ifTrue.of("left")),
    copy(C.and, ifTrue, ifTrue.of("right")),
    C.and.rule(ifFalse, [ifFalse.of("left"), ifFalse.of("right")], union),
    C.and.rule(after, [ifTrue, ifFalse], union),

    copy(C.or, before.of("right"), ifFalse.of("left")),
    copy(C.or, ifFalse, ifFalse.of("right")),
    C.or.rule(ifTrue, [ifTrue.of("left"), ifTrue.of("right")], union),
    C.or.rule(after, [ifTrue, ifFalse], union),
  ];
}

function jumpRules(): ag.Rule[] {
  const jumps: ag.Production[] = [C.break, C.continue, C.return, C.exit];
  return [
    ...jumps.map((jump) => jump.rule(after, [], () => EMPTY)),
    copy(C.break, atBreak, before),
    copy(C.continue, atContinue, before),
  ];
}

function loopRules(): ag.Rule[] {
  const loops: ag.Production<unknown, "condition" | "body">[] = [C.loop, C.do];
  const endOfBody = [after.of("body"), atContinue.of("body")] as const;
  return [
    copy(C.loop, before.of("body"), ifTrue.of("condition")),
    C.loop.rule(before.of("step"), endOfBody, union),
    C.do.rule(before.of("condition"), endOfBody, union),
    ...loops.flatMap((loop) => [
      loop.rule(after, [ifFalse.of("condition"), atBreak.of("body")], union),
      loop.rule(atBreak, [], () => EMPTY),
      loop.rule(atContinue, [], () => EMPTY),
    ]),
  ];
}
// #endregion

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
