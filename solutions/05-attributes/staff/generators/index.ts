// What a course draws for each topic. The `large` topics have no generator, since their cases cost
// more than all the others, and neither has `stage/programs`, whose cases are lab 6's.

import type { Generator, Random } from "@dragonet/harness/lab";
import type { Extension } from "@dragonet/language";
import { ARITHMETIC, CHOICES, CONVERSIONS, foldingCase, INTEGERS, REFUSALS } from "./constants.ts";
import { illFormed, indirectClasses, siblingClasses } from "./faults.ts";
import { alignmentCase, scopesCase } from "./frames.ts";
import { jumpsCase, returnsCase, unsetCase } from "./functions.ts";
import { SCALARS, scalar } from "./objects.ts";
import type { Mix } from "./statements.ts";
import { addressesCase, errorCase, numbersCase } from "./statics.ts";
import { evaluationCase } from "./trees.ts";

function grammars(topic: string, count: number, generate: Generator["generate"]): Generator {
  return { topic, count, ending: ".ag", generate };
}

/** The topic of an extension's cases is named after it. */
function programs(
  topic: string,
  count: number,
  make: (random: Random) => string[] | null,
  extension?: Extension,
): Generator {
  const heading = extension ? [`// extensions: ${extension}`] : [];
  const generate = (random: Random): string | null => {
    const lines = make(random);
    return lines && [...heading, ...lines, ""].join("\n");
  };
  return { topic, count, ending: ".c", extensions: extension && [extension], generate };
}

const BRANCHES: Mix = { ifs: 6, constants: 2, returns: 4 };
const LOOPS: Mix = { ifs: 1, constants: 8, returns: 1, loops: 8, jumps: 3 };
const SETTING: Mix = { locals: 4, ifs: 5, constants: 1, returns: 1 };
const LOOPING: Mix = { locals: 4, ifs: 1, constants: 3, loops: 6, jumps: 3 };

/** Several aspects' cases in one program. */
function mixedCase(random: Random): string[] | null {
  const functions = unsetCase(random, { ...LOOPING, logic: 1, returns: 1 });
  if (!functions) return null;
  const data = [...numbersCase(random), ...addressesCase(random, false)];
  return [...data, ...alignmentCase(random, SCALARS), ...functions];
}

// biome-ignore format: a table reads best with one generator to a line
export const generators: Generator[] = [
  grammars("check/definitions", 2, (random) => illFormed(random, ["missing", "duplicate"])),
  grammars("check/directions", 2, (random) => illFormed(random, ["wrong-direction"])),
  grammars("check/names", 2, (random) => illFormed(random, ["unknown-child", "unknown-attribute"])),
  ...["graph", "topological", "demand", "passes"].flatMap((part) => [
    grammars(`${part}/values`, 2, (random) => evaluationCase(random, { cycle: false, lazy: false })),
    grammars(`${part}/cycles`, 2, (random) => evaluationCase(random, { cycle: true, lazy: false })),
  ]),
  grammars("demand/laziness", 2, (random) => evaluationCase(random, { cycle: random.chance(0.4), lazy: true })),
  grammars("classes/siblings", 2, siblingClasses),
  grammars("classes/indirect", 2, indirectClasses),

  programs("jumps/single", 2, (random) => jumpsCase(random, { loops: 9, jumps: 3 }, 1)),
  programs("jumps/nested", 2, (random) => jumpsCase(random, { ifs: 1, loops: 6, jumps: 4 }, 3)),
  programs("frames/alignment", 2, (random) => alignmentCase(random, SCALARS)),
  programs("frames/scopes", 2, (random) => scopesCase(random, false)),
  programs("constants/arithmetic", 2, (random) => foldingCase(random, ARITHMETIC)),
  programs("constants/choices", 2, (random) => foldingCase(random, CHOICES)),
  programs("constants/conversions", 2, (random) => foldingCase(random, CONVERSIONS)),
  programs("constants/refusals", 2, (random) => foldingCase(random, REFUSALS)),
  programs("statics/numbers", 2, numbersCase),
  programs("statics/addresses", 2, (random) => addressesCase(random, false)),
  programs("statics/errors", 2, errorCase),
  programs("returns/branches", 2, (random) => returnsCase(random, BRANCHES)),
  programs("returns/loops", 2, (random) => returnsCase(random, LOOPS)),
  programs("unset/straight", 2, (random) => unsetCase(random, { locals: 6, oddities: 1 })),
  programs("unset/branches", 2, (random) => unsetCase(random, SETTING)),
  programs("unset/conditions", 2, (random) => unsetCase(random, { locals: 3, ifs: 2, logic: 3 })),
  programs("unset/loops", 2, (random) => unsetCase(random, LOOPING)),
  programs("stage/mixed", 2, mixedCase),

  programs("jumps/switch", 1, (random) => jumpsCase(random, { loops: 3, switches: 5, jumps: 4 }, 3), "switch"),
  programs("frames/floating", 1, (random) => alignmentCase(random, [scalar("double", 8), scalar("float", 4), ...SCALARS]), "floating"),
  programs("frames/goto", 1, (random) => scopesCase(random, true), "goto"),
  programs("constants/integers", 1, (random) => foldingCase(random, INTEGERS), "integers"),
  programs("statics/storage", 1, (random) => addressesCase(random, true), "storage"),
  programs("returns/switch", 1, (random) => returnsCase(random, { returns: 5, loops: 2, constants: 8, jumps: 1, switches: 12 }), "switch"),
  programs("returns/goto", 1, (random) => returnsCase(random, { ...BRANCHES, ifs: 12, gotos: 4 }), "goto"),
  programs("unset/switch", 1, (random) => unsetCase(random, { ...SETTING, ifs: 1, jumps: 2, switches: 6 }), "switch"),
  programs("unset/goto", 1, (random) => unsetCase(random, { ...SETTING, gotos: 3 }), "goto"),
];
