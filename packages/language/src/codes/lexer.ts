import type { CodeInfo } from "./info.ts";

export const LEXER_CODES = {} satisfies Record<string, CodeInfo>;
