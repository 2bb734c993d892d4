// `dragonet grammar`: the references of the grammar labs, as tools for anyone's grammar files.

export { analyzeCommand } from "./analyze.ts";
export { flattenCommand } from "./flatten.ts";
export { generateCommand } from "./generate.ts";
export { parseCommand } from "./parse.ts";
export { transformCommand } from "./transform.ts";
