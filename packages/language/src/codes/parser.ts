import type { CodeInfo } from "./info.ts";

export const PARSER_CODES = {} satisfies Record<string, CodeInfo>;
