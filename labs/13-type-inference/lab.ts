import type { Lab, Part } from "@dragonet/harness/lab";
import type { ml } from "@dragonet/language";
import {
  checkedDefinitionsSchema,
  coercedSchema,
  coercionTableSchema,
  effectsSchema,
  guardedRunSchema,
  inferredSchema,
  overloadResolutionSchema,
  typeComparisonSchema,
  unificationSchema,
} from "@dragonet/language/validate";
import {
  type About,
  type ExpectedSolution,
  judgeChecked,
  judgeCoerced,
  judgeComparison,
  judgeEffects,
  judgeInferred,
  judgeResolution,
  judgeRun,
  judgeSolution,
  judgeTable,
} from "./judge/parts.ts";

export const table: Part<ml.CoercionTable, ml.CoercionTable> = {
  id: "table",
  title: "Coercion tables",
  points: 6,
  export: "coercionTable",
  output: coercionTableSchema,
  judge: judgeTable,
};

export const coerce: Part<ml.Coerced, About<ml.Coerced>> = {
  id: "coerce",
  title: "Conversions",
  points: 6,
  export: "coerce",
  output: coercedSchema,
  judge: judgeCoerced,
};

export const overload: Part<ml.Resolution, About<ml.Resolution>> = {
  id: "overload",
  title: "Overload resolution",
  points: 12,
  export: "resolveOverloads",
  output: overloadResolutionSchema,
  judge: judgeResolution,
};

export const unify: Part<ml.Solution, ExpectedSolution> = {
  id: "unify",
  title: "Unification",
  points: 14,
  export: "solve",
  output: unificationSchema,
  judge: judgeSolution,
};

export const infer: Part<ml.Inferred, ml.Inferred> = {
  id: "infer",
  title: "Hindley–Milner",
  points: 24,
  export: "infer",
  output: inferredSchema,
  judge: judgeInferred,
};

export const subtypes: Part<ml.Comparison, ml.Comparison> = {
  id: "subtypes",
  title: "Subtypes, joins and meets",
  points: 8,
  export: "compareTypes",
  output: typeComparisonSchema,
  judge: judgeComparison,
};

export const definitions: Part<ml.Checked, ml.Checked> = {
  id: "definitions",
  title: "Checking with subtypes",
  points: 6,
  export: "checkDefinitions",
  output: checkedDefinitionsSchema,
  judge: judgeChecked,
};

export const refinements: Part<ml.Run, ml.Run> = {
  id: "refinements",
  title: "Refinements at run time",
  points: 4,
  export: "runGuarded",
  output: guardedRunSchema,
  judge: judgeRun,
};

export const exceptions: Part<ml.Effects, ml.Effects> = {
  id: "exceptions",
  title: "Exceptions as types",
  points: 8,
  export: "checkExceptions",
  output: effectsSchema,
  judge: judgeEffects,
};

export const grammar: Part<ml.Inferred, ml.Inferred> = {
  ...infer,
  id: "grammar",
  title: "Hindley–Milner as an attribute grammar",
  points: 12,
  export: "inferByGrammar",
  borrows: [{ from: "13-type-inference/infer" }],
};

export default {
  title: "Type inference",
  summary:
    "Work out the types that nobody wrote: coercions, overloads, Hindley–Milner polymorphism, subtypes and exceptions.",
  parts: [
    table,
    coerce,
    overload,
    unify,
    infer,
    subtypes,
    definitions,
    refinements,
    exceptions,
    grammar,
  ],
  imports: ["05-attributes", "12-attribute-systems"],
} satisfies Lab;
