import type { CodeInfo } from "./info.ts";

/** Found by the commands that chain the stages together. No lab reports these. */
export const DRIVER_CODES = {
  "too-deep": {
    meaning: "The syntax tree is more than 25,000 levels deep.",
    at: "a node past the limit",
    validC: true,
  },
  "undefined-function": {
    meaning:
      "A function is called or pointed to, but neither the program nor the library defines it.",
    at: "the name in its first use, or its declaration if only static data points to it",
  },
  "undefined-variable": {
    meaning: "A variable is used outside `sizeof`, but is only ever declared `extern`.",
    at: "its first such use",
    validC: true,
  },
  "missing-main": {
    meaning: "The program does not define `main`.",
    at: "the end of the file",
  },
} satisfies Record<string, CodeInfo>;
