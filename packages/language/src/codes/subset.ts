import type { CodeInfo } from "./info.ts";

/** Found by `checkSubset`, between the parser and name resolution. No lab reports these. */
export const SUBSET_CODES = {
  "needs-extension": {
    meaning:
      "A keyword, constant, label, designator or compound literal belongs to an extension that " +
      "is not switched on. The message names the extension.",
    at: "the construct; for `unsigned char`, the `unsigned`",
    validC: true,
  },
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
