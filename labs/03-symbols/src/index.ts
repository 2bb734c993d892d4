export { hashName } from "./hash.ts";
export { resolve } from "./statements.ts";
export { createTable } from "./table.ts";
