import type { CodeInfo } from "./info.ts";

export const SUBSET_CODES = {} satisfies Record<string, CodeInfo>;
