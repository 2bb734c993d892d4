import type { CodeInfo } from "./info.ts";

/** Found by the commands that chain the stages together. No lab reports these. */
export const DRIVER_CODES = {
  "too-deep": {
    meaning: "The syntax tree is more than 25,000 levels deep.",
    at: "a node past the limit",
    validC: true,
  },
  "nothing-declared": {
    meaning: "The file only includes headers that hold nothing but macros, such as `<limits.h>`.",
    at: "the end of the file",
  },
  "undefined-function": {
    meaning:
      "A function is called or pointed to outside plainly dead code, but neither the program nor the library defines it.",
    at: "its first such use",
  },
  "undefined-variable": {
    meaning:
      "A variable is used outside `sizeof` and plainly dead code, but is only ever declared `extern`.",
    at: "its first such use",
    validC: true,
  },
  "missing-main": {
    meaning: "The program does not define `main`.",
    at: "the end of the file",
  },
} satisfies Record<string, CodeInfo>;
