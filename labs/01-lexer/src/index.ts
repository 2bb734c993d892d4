export { tokenize } from "./c/tokenize.ts";
export { buildDfa } from "./dfa.ts";
export { buildNfa } from "./nfa.ts";
export { scan } from "./scanner.ts";
