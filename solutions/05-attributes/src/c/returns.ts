// "May fall off the end". Each statement synthesizes the ways in which control can leave it.

import { ag, type Diagnostic, type typed } from "@dragonet/language";
import { aspect, copy, evaluate, gathered, instances, otherwise } from "./aspect.ts";
import { type Constants, canBe } from "./constants.ts";
import { C, FUNCTION, STATEMENT } from "./productions.ts";

/** Whether control can reach a function's closing brace. */
const fallsOff = ag.synthesized<boolean>("fallsOff", [FUNCTION]);

// #region hidden
/** A set of these bits. It is empty for a statement that always returns, exits or loops. */
type Ways = number;
const NONE = 0;
const COMPLETES = 1;
const BREAKS = 2;
const CONTINUES = 4;

const ways = ag.synthesized<Ways>("ways", [STATEMENT]);
/** The same, if control enters not at the top but at a `case` inside, or at a label inside. */
const fromCase = ag.synthesized<Ways>("fromCase", [STATEMENT]);
const fromLabel = ag.synthesized<Ways>("fromLabel", [STATEMENT]);
// #endregion

export function returnAspect(constants: Constants): ag.Grammar {
  // #region task returnAspect
  // Let each statement say whether it can complete, break and continue. A `break` after a `return`
  // is never reached, and a loop keeps its body's breaks to itself. `canBe` judges a condition.
  const when = (outcome: boolean, test: typed.Expression | null, result: Ways): Ways =>
    canBe(outcome, test, constants) ? result : NONE;
  const rules = [
    C.function.rule(
      fallsOff,
      [ways.of("body"), fromLabel.of("body")],
      (body, resumed) => ((body | resumed) & COMPLETES) !== 0,
    ),
    C.break.rule(ways, [], () => BREAKS),
    C.continue.rule(ways, [], () => CONTINUES),
    C.return.rule(ways, [], () => NONE),
    C.exit.rule(ways, [], () => NONE),
    copy(C.block, ways, ways.of("body")),
    C.sequence.rule(ways, [ways.of("first"), ways.of("rest")], followedBy),
    C.if.rule(
      ways,
      [ways.of("consequent"), ways.of("alternative")],
      (consequent, alternative, { condition }) =>
        when(true, condition, consequent) | when(false, condition, alternative),
    ),
    C.loop.rule(ways, [ways.of("body")], (body, { condition }) =>
      when(true, condition, body) & BREAKS ? COMPLETES : when(false, condition, COMPLETES),
    ),
    C.do.rule(ways, [ways.of("body")], (body, { condition }) => {
      if (body & BREAKS) return COMPLETES;
      return body & (COMPLETES | CONTINUES) ? when(false, condition, COMPLETES) : NONE;
    }),
    // #region extension-blank switch
    ...entryRules(fromCase, C.case, constants),
    C.switch.rule(
      ways,
      [fromCase.of("body")],
      (body, { hasDefault }) => leaveSwitch(body) | (hasDefault ? NONE : COMPLETES),
    ),
    C.switch.rule(fromCase, [], () => NONE),
    C.switch.rule(fromLabel, [fromLabel.of("body")], leaveSwitch),
    // #endregion
    // #region extension-blank goto
    ...entryRules(fromLabel, C.label, constants),
    C.goto.rule(ways, [], () => NONE),
    // #endregion
  ];
  const entered = [fromCase, fromLabel].map((entry) => gathered(entry, (a, b) => a | b, NONE));
  return aspect([fallsOff, ways, fromCase, fromLabel], rules, [
    otherwise(ways, COMPLETES),
    ...entered,
  ]);
  // #endregion
}

// #region hidden
function followedBy(first: Ways, rest: Ways): Ways {
  return first & COMPLETES ? (first & ~COMPLETES) | rest : first;
}

/** A switch keeps its body's breaks to itself, but not its continues. */
function leaveSwitch(body: Ways): Ways {
  return body & BREAKS ? (body & ~BREAKS) | COMPLETES : body;
}

/** How control that enters at a `marker` goes on through the statements around it. */
function entryRules(
  entry: ag.Attribute<Ways>,
  marker: ag.Production<unknown, "body">,
  constants: Constants,
): ag.Rule[] {
  const afterBody = (body: Ways, again: Ways): Ways =>
    (body & BREAKS ? COMPLETES : NONE) | (body & (COMPLETES | CONTINUES) ? again : NONE);
  return [
    copy(marker, ways, ways.of("body")),
    marker.rule(entry, [ways.of("body"), entry.of("body")], (top, inside) => top | inside),
    C.sequence.rule(
      entry,
      [entry.of("first"), ways.of("rest"), entry.of("rest")],
      (first, rest, later) => followedBy(first, rest) | later,
    ),
    C.loop.rule(entry, [entry.of("body"), ways], (body, whole) => afterBody(body, whole)),
    C.do.rule(entry, [entry.of("body"), ways], (body, whole, { condition }) =>
      afterBody(body, canBe(false, condition, constants) ? COMPLETES : whole),
    ),
  ];
}
// #endregion

export function missingReturnsOf(tree: ag.Tree, constants: Constants): Diagnostic[] {
  const functions = C.function.nodesIn(tree).filter(({ data }) => mustReturn(data));
  const values = evaluate(returnAspect(constants), tree, instances(functions, fallsOff));
  return functions
    .filter((node) => values.get(node, fallsOff))
    .map(({ data: { name, body } }) => ({
      code: "missing-return",
      span: body.close,
      message: `'${name}' may fall off its end without returning a value`,
    }));
}

/** Reaching the end of `main` returns 0. */
function mustReturn({ name, type }: typed.FunctionDefinition): boolean {
  return name !== "main" && type.returns.kind !== "void";
}
