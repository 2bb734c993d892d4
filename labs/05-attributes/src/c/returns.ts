// "May fall off the end". Each statement synthesizes the ways in which control can leave it.

import { ag, type Diagnostic, notImplemented, type typed } from "@dragonet/language";
import { aspect, copy, evaluate, gathered, instances, otherwise } from "./aspect.ts";
import { type Constants, canBe } from "./constants.ts";
import { C, FUNCTION, STATEMENT } from "./productions.ts";

/** Whether control can reach a function's closing brace. */
const fallsOff = ag.synthesized<boolean>("fallsOff", [FUNCTION]);

export function returnAspect(constants: Constants): ag.Grammar {
  // TODO returnAspect
  // Let each statement say whether it can complete, break and continue. A `break` after a `return`
  // is never reached, and a loop keeps its body's breaks to itself. `canBe` judges a condition.
  throw notImplemented("returnAspect");
}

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
