import { expect, test } from "vitest";
import { constantAspect } from "../src/c/constants.ts";
import { frameAspect } from "../src/c/frames.ts";
import { jumpAspect, switchAspect } from "../src/c/jumps.ts";
import { returnAspect } from "../src/c/returns.ts";
import { staticAspect } from "../src/c/statics.ts";
import { unsetAspect } from "../src/c/unset.ts";
import { checkGrammar, classify } from "../src/index.ts";

test.each([
  ["jumps", jumpAspect(), false],
  ["switches", switchAspect(), false],
  ["frames", frameAspect({}), false],
  ["constants", constantAspect(), true],
  ["statics", staticAspect({}), true],
  ["returns", returnAspect({}), true],
  ["unset", unsetAspect({}), false],
])(
  "the %s aspect is well formed and L-attributed, so no program makes it circular",
  (_, grammar, sAttributed) => {
    expect(checkGrammar(grammar)).toEqual([]);
    expect(classify(grammar)).toEqual({ sAttributed, lAttributed: true });
  },
);
