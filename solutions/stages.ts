// The seven references, as one compiler.

import type { Parsed, Token } from "@dragonet/language";
import { parse as parseWithDriver } from "./02-parser/src/index.ts";

export { tokenize } from "./01-lexer/src/index.ts";
export { resolve } from "./03-symbols/src/index.ts";
export { check } from "./04-types/src/index.ts";
export { attribute } from "./05-attributes/src/index.ts";
export { lower } from "./06-ir/src/index.ts";
export { generate } from "./07-mips/src/index.ts";

/** The choice of a driver is lab 2's own business. */
export const parse: (tokens: Token[]) => Parsed = parseWithDriver;
