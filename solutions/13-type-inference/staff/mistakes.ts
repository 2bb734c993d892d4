import { type Mistake, mistake } from "@dragonet/harness/lab";

export const mistakes: Mistake[] = [
  mistake("any-upper-bound", "Takes the first common bound for the least.", "table/joins", [
    "coercion.ts",
    "typesAbove(widenings, type).size === common.length",
    "type",
  ]),
  mistake(
    "one-side-converted",
    "Converts only the first operand that needs it.",
    "coerce/conversions",
    [
      "coercion.ts",
      "conversions.push({ node, to });",
      "{ conversions.push({ node, to }); break; }",
    ],
  ),
  mistake("root-only-ambiguity", "Looks for ambiguity only at the root.", "overload/errors", [
    "overloading.ts",
    "rivals.length > 1",
    "rivals.length > 1 && type === undefined",
  ]),
  mistake(
    "shallow-occurs-check",
    "Looks for a variable without following bindings.",
    "unify/clashes",
    [
      "ml/unify.ts",
      "known.variablesIn(type, variable.level)",
      "new Substitution().variablesIn(type, variable.level)",
    ],
  ),
  mistake(
    "levels-not-lowered",
    "Generalises a variable that a parameter's type has come to hold.",
    "infer/polymorphism",
    ["ml/unify.ts", "result.lower(other, variable.level)", "result"],
  ),
  mistake(
    "generalise-everything",
    "Quantifies variables that are free in the environment.",
    "infer/polymorphism",
    ["ml/schemes.ts", "environment.level + 1", "0"],
    "Inference by a grammar generalises with the same code.",
  ),
  mistake(
    "recursion-unchecked",
    "Never ties a recursive name to its definition.",
    "infer/recursion",
    ["ml/infer.ts", "if (self) this.demand(", "if (false) this.demand("],
  ),
  mistake("stops-at-first-error", "Reports only the first error.", "infer/errors", [
    "ml/infer.ts",
    "errors: this.errors }",
    "errors: this.errors.slice(0, 1) }",
  ]),
  mistake(
    "covariant-arguments",
    "Treats a function's argument as it does its result.",
    "subtypes/functions",
    ["subtypes/order.ts", "isFunction(a) && i === 0", "false"],
    "Checking a definition asks about subtypes.",
  ),
  mistake("first-branch-wins", "Gives an if the type of its first branch.", "definitions/bodies", [
    "subtypes/check.ts",
    "join(WIDENINGS, left, right)",
    "left",
  ]),
  mistake(
    "result-unchecked",
    "Checks the argument of a call and not its result.",
    "refinements/checks",
    ["subtypes/run.ts", "guard(annotation.to, result, globals)", "result"],
  ),
  mistake(
    "handler-catches-itself",
    "Removes the exception from the handler's type too.",
    "exceptions/types",
    [
      "exceptions.ts",
      "return union(body, yield typeOf(statement.handler, errors));",
      "const all = union(body, yield typeOf(statement.handler, errors)); all.delete(exception); return all;",
    ],
  ),
  mistake(
    "chain-skips-the-demand",
    "Lets a copy rule carry the substitution past a let rec's demand.",
    "grammar/recursion",
    ["ml/grammar.ts", "body.known.from([met], (own) => own.known),", ""],
  ),
];
