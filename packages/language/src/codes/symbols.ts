import type { CodeInfo } from "./info.ts";

export const SYMBOL_CODES = {} satisfies Record<string, CodeInfo>;
