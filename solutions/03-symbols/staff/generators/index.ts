// Lab 3's drawn cases. Each says what it expects, which its generator knows without the reference,
// so the preparer checks the reference against a second method at every draw.

import type { Generator } from "@dragonet/harness/lab";
import { type DiagnosticCode, EXTENSIONS } from "@dragonet/language";
import { nameFamily } from "./names.ts";
import { invalidProgram, validProgram } from "./programs.ts";
import { type Repertoire, script } from "./scripts.ts";
import type { Feature } from "./writer.ts";

function scripts(topic: string, repertoire: Repertoire): Generator {
  const generate: Generator["generate"] = (random) => script(random, repertoire);
  return { topic: `table/${topic}`, count: 2, ending: ".script", generate };
}

function programs(topic: string, features: Feature[], generate: Generator["generate"]): Generator {
  const extensions = EXTENSIONS.filter((name) => features.includes(name));
  return { topic, count: extensions.length > 0 ? 1 : 3, ending: ".c", extensions, generate };
}

/** `needs` finds what the topic is about in a program's text. */
function valid(topic: string, features: Feature[], needs: RegExp): Generator {
  return programs(`bindings/${topic}`, features, (random) => validProgram(random, features, needs));
}

function invalid(topic: string, features: Feature[], codes: DiagnosticCode[]): Generator {
  return programs(`errors/${topic}`, features, (random) => {
    const code = random.pick(codes);
    // This one error needs a loop, which the rest of its topic does without.
    const loops: Feature[] = code === "non-variable-in-for" ? ["blocks"] : [];
    return invalidProgram(random, [...features, ...loops], code);
  });
}

const BLOCKS: Feature[] = ["functions", "blocks"];
const FLAT_NAMES = ["x", "y", "X", "xy", "yx", "constructor", "__proto__"];

export const generators: Generator[] = [
  { topic: "hash/spread", count: 2, ending: ".names", generate: nameFamily },

  scripts("flat", { names: FLAT_NAMES, spaces: ["ordinary"], kinds: [] }),
  scripts("nesting", { names: ["x", "y"], spaces: ["ordinary"], kinds: ["block", "prototype"] }),
  scripts("spaces", {
    names: ["x", "y"],
    spaces: ["ordinary", "tag", "member", "label"],
    kinds: ["record", "function", "block"],
  }),
  scripts("tree", { names: ["x", "y"], spaces: ["ordinary"], kinds: ["block"], reopens: true }),

  valid("globals", ["self-reference", "pointer-results"], /sizeof/),
  valid("functions", ["functions", "pointer-results"], /\{/),
  valid("blocks", [...BLOCKS, "self-reference"], /^ {4}/m),
  valid("tags", ["functions", "tags"], /^ .*struct/m),
  valid("linkage", ["functions", "linkage"], /^ +int \S+\(|#include/m),
  valid("enum", [...BLOCKS, "enum"], /enum \{/),
  valid("goto", [...BLOCKS, "tags", "goto"], /goto \w/),
  valid("storage", [...BLOCKS, "storage"], /^ +extern/m),
  valid("switch", [...BLOCKS, "jumps", "switch"], /switch \(/),
  valid("typedef", [...BLOCKS, "typedef"], /typedef \w/),
  valid("union", [...BLOCKS, "tags", "union"], /union \w/),

  invalid("undeclared", ["functions"], ["undeclared"]),
  invalid("redeclared", ["functions"], ["redeclared", "duplicate-parameter"]),
  invalid("redefined", ["functions"], ["redefined"]),
  invalid("kinds", ["functions"], ["different-kind", "non-variable-in-for"]),
  invalid("tags", ["functions", "tags"], ["duplicate-member", "redefined"]),
  invalid("linkage", ["functions", "linkage"], ["different-kind", "macro-declared"]),
  invalid("jumps", [...BLOCKS, "jumps"], ["stray-break", "stray-continue"]),
  invalid("goto", [...BLOCKS, "goto"], ["duplicate-label"]),
  invalid("switch", [...BLOCKS, "jumps", "switch"], ["stray-case", "stray-continue"]),
  invalid("union", ["functions", "tags", "union"], ["wrong-tag-kind", "redefined"]),
];
