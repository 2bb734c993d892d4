import type { CodeInfo } from "./info.ts";

export const TYPE_CODES = {} satisfies Record<string, CodeInfo>;
