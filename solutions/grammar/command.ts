// `dragonet grammar`: the references of the grammar labs, as tools for anyone's grammar files.

export { analyzeCommand } from "./analyze.ts";
export { parseCommand } from "./parse.ts";
export { transformCommand } from "./transform.ts";
