// A correct lexer that chooses otherwise wherever it may:
//
// - The NFA is Glushkov's. It has no ε-edges, and its start is its last state.
// - The DFA is minimal and has a state for the empty set, so every character has an edge.
// - `scan` runs the NFA, and builds no DFA.
// - C is cut up by hand. A bad lexeme leaves a token behind, and errors come last first.

export { buildDfa } from "./dfa.ts";
export { buildNfa } from "./nfa.ts";
export { scan } from "./scan.ts";
export { tokenize } from "./tokenize.ts";
