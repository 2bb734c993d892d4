// What a course draws for each topic. The `large` topics have no generator, since their cases cost
// more than all the others, and neither has `stage/programs`, whose cases are lab 6's.

import type { Generator, Random } from "@dragonet/harness/lab";
import type { Extension } from "@dragonet/language";
import { keeps } from "../../../generators/switches.ts";
import { ARITHMETIC, CHOICES, CONVERSIONS, foldingCase, INTEGERS, REFUSALS } from "./constants.ts";
import { illFormed, indirectClasses, siblingClasses } from "./faults.ts";
import { alignmentCase, scopesCase } from "./frames.ts";
import { jumpsCase, returnsCase, unsetCase } from "./functions.ts";
import { SCALARS, scalar } from "./objects.ts";
import type { Mix } from "./statements.ts";
import { addressesCase, errorCase, numbersCase } from "./statics.ts";
import { edgesCase, evaluationCase, lazyCase, sweepsCase } from "./trees.ts";

/** Gives the lines of a program, or null to be asked again. */
type Maker = (random: Random) => string[] | null;

function grammars(topic: string, count: number, generate: Generator["generate"]): Generator {
  return { topic, count, ending: ".ag", generate };
}

/** The topic of an extension's cases is named after it. */
function programs(topic: string, count: number, make: Maker, extension?: Extension): Generator {
  const heading = extension ? [`// extensions: ${extension}`] : [];
  const generate = (random: Random): string | null => {
    const lines = make(random);
    return lines && [...heading, ...lines, ""].join("\n");
  };
  return { topic, count, ending: ".c", extensions: extension && [extension], generate };
}

const BRANCHES: Mix = { subject: "if", ifs: 2, constants: 3, returns: 4 };
const LOOPS: Mix = { subject: "loop", ifs: 1, constants: 6, returns: 2, loops: 1, jumps: 3 };
const SETTING: Mix = { subject: "if", locals: 6, ifs: 1, constants: 1, returns: 2 };
const GUARDING: Mix = { subject: "if", locals: 1, reads: 30, logic: 4 };
const LOOPING: Mix = { subject: "loop", locals: 5, ifs: 1, constants: 3, loops: 1, jumps: 3 };
const NESTING: Mix = { ifs: 1, loops: 6, loopKinds: ["while", "for"], jumps: 4 };

/** A case for the whole stage joins those of two aspects, so that one slip does not fail them all. */
function mixed(first: Maker, second: Maker): Generator {
  return programs("stage/mixed", 1, (random) => {
    const aspects = [first, second].map((make, index) =>
      random.node(`aspect ${index}`, () => make(random)),
    );
    const kept = aspects.filter(() => keeps(random, "aspect"));
    return kept.length > 0 && kept.every((lines) => lines !== null) ? kept.flat() : null;
  });
}

// biome-ignore format: a table reads best with one generator to a line
export const generators: Generator[] = [
  grammars("check/definitions", 2, (random) => illFormed(random, ["missing", "duplicate"])),
  grammars("check/directions", 2, (random) => illFormed(random, ["wrong-direction"])),
  grammars("check/names", 2, (random) => illFormed(random, ["unknown-child", "unknown-attribute"])),
  grammars("graph/edges", 2, edgesCase),
  ...["topological", "demand"].flatMap((part) => [
    grammars(`${part}/values`, 2, (random) => evaluationCase(random, false)),
    grammars(`${part}/cycles`, 2, (random) => evaluationCase(random, true)),
  ]),
  grammars("demand/laziness", 2, lazyCase),
  grammars("passes/sweeps", 2, (random) => sweepsCase(random, false)),
  grammars("passes/stops", 2, (random) => sweepsCase(random, true)),
  grammars("classes/siblings", 2, siblingClasses),
  grammars("classes/indirect", 2, indirectClasses),

  programs("jumps/single", 2, (random) => jumpsCase(random, { loops: 9, jumps: 3 }, 1)),
  programs("jumps/nested", 2, (random) => jumpsCase(random, NESTING, 3)),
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
  programs("unset/conditions", 2, (random) => unsetCase(random, GUARDING)),
  programs("unset/loops", 2, (random) => unsetCase(random, LOOPING)),
  mixed(numbersCase, (random) => jumpsCase(random, NESTING, 2)),
  mixed((random) => addressesCase(random, false), (random) => scopesCase(random, false)),
  mixed((random) => alignmentCase(random, SCALARS), (random) => returnsCase(random, BRANCHES)),
  mixed((random) => foldingCase(random, ARITHMETIC), (random) => unsetCase(random, LOOPING)),

  programs("jumps/switch", 1, (random) => jumpsCase(random, { loops: 3, switches: 5, jumps: 4 }, 3), "switch"),
  programs("frames/floating", 1, (random) => alignmentCase(random, [scalar("double", 8), scalar("float", 4), ...SCALARS]), "floating"),
  programs("frames/goto", 1, (random) => scopesCase(random, true), "goto"),
  programs("constants/integers", 1, (random) => foldingCase(random, INTEGERS), "integers"),
  programs("statics/storage", 1, (random) => addressesCase(random, true), "storage"),
  programs("returns/switch", 1, (random) => returnsCase(random, { subject: "switch", returns: 6, jumps: 1, switches: 1 }), "switch"),
  programs("returns/goto", 1, (random) => returnsCase(random, { ...BRANCHES, gotos: 3 }), "goto"),
  programs("unset/switch", 1, (random) => unsetCase(random, { ...SETTING, subject: "switch", jumps: 2 }), "switch"),
  programs("unset/goto", 1, (random) => unsetCase(random, { ...SETTING, gotos: 3 }), "goto"),
];
