export { coerce, coercionTable } from "./coercion.ts";
export { checkExceptions } from "./exceptions.ts";
export { infer } from "./ml/infer.ts";
export { solve } from "./ml/unify.ts";
export { resolveOverloads } from "./overloading.ts";
export { checkDefinitions } from "./subtypes/check.ts";
export { compareTypes } from "./subtypes/order.ts";
export { runGuarded } from "./subtypes/run.ts";

// Only the last part needs labs 5 and 12. They are not loaded unless it is exported.

// #region blank inferByGrammar
// Export `inferByGrammar` from "./ml/grammar.ts" once you have done both.
export { inferByGrammar } from "./ml/grammar.ts";
// #endregion
