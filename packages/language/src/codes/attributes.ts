import type { CodeInfo } from "./info.ts";

export const ATTRIBUTE_CODES = {} satisfies Record<string, CodeInfo>;
