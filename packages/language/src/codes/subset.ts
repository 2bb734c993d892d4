import type { CodeInfo } from "./info.ts";

/** Found by `subset.ts`, between the parser and name resolution. No lab reports these. */
export const SUBSET_CODES = {
  "unsupported-library-name": {
    meaning:
      "The first use of a name follows an `#include` that would make it a type or a macro in C, " +
      "but does not here, as with `FILE`, `assert`, `va_list` and `int64_t`.",
    at: "the name",
    validC: true,
  },
  "long-long": {
    meaning: "A type is written with `long` twice.",
    at: "the first `long`",
    validC: true,
  },
  "long-double": {
    meaning: "A type is written with both `long` and `double`.",
    at: "the `long`",
    validC: true,
  },
} satisfies Record<string, CodeInfo>;
