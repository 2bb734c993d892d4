// Lab 6's drawn cases, which lab 7 shares. Each recipe uses only what its own part and the parts
// before it have asked for, and as little of that as leaves its topic something to work on.

import type { Generator, Random } from "@dragonet/harness/lab";
import { EXTENSIONS, type Extension } from "@dragonet/language";
import { type Feature, generateProgram, type Options } from "../../generators/c/index.ts";
import { expectations, plainExpectations } from "../../generators/expectations.ts";
import { generatorInput } from "../../inputs.ts";

/** A case must use the first. */
type Focus = [Feature, ...Feature[]];

interface Recipe extends Options {
  topic: string;
  focus: Focus;
}

function recipe(topic: string, focus: Focus, features: readonly Feature[], size = 4): Recipe {
  return { topic, focus, features, size };
}

const SUMS: Feature[] = ["locals", "arithmetic"];
const PROGRAMS: Feature[] = ["arithmetic", "calls", "branches", "loops", "arrays"];
const OBJECTS: Feature[] = ["arithmetic", "arrays", "structs"];

export const RECIPES = [
  recipe("basics/returns", ["returns", "calls"], [], 3),
  recipe("basics/locals", ["locals"], ["hiding"], 6),
  recipe("basics/calls", ["calls"], ["locals"], 3),

  recipe("operators/arithmetic", ["division", "arithmetic"], [], 8),
  recipe("operators/bitwise", ["bitwise"], [], 6),
  recipe("operators/comparison", ["comparisons"], [], 8),
  recipe("operators/unsigned", ["unsigned"], ["arithmetic"], 6),
  recipe("operators/chars", ["chars"], [...SUMS, "assignment"], 6),
  recipe("operators/assignment", ["assignment"], ["division"], 6),
  recipe("operators/deep-expressions", ["deep-expressions"], []),

  recipe("control/branches", ["branches"], [], 2),
  recipe("control/loops", ["loops"], SUMS, 3),
  recipe("control/jumps", ["jumps"], [], 8),
  recipe("control/short-circuit", ["short-circuit", "locals"], ["branches"]),
  recipe("control/recursion", ["recursion", "calls"], ["arithmetic"], 2),

  recipe("memory/arrays", ["arrays"], ["arithmetic", "loops"], 3),
  recipe("memory/pointers", ["pointers"], ["arithmetic", "arrays", "pointer-relations"], 6),
  recipe("memory/structs", ["structs"], ["arithmetic", "chars"]),
  recipe("memory/strings", ["strings"], []),
  recipe("memory/globals", ["globals", "pointers"], ["arithmetic", "calls", "arrays"]),
  recipe("memory/initialisers", ["initialisers"], OBJECTS),
  recipe("memory/arguments", ["arguments", "calls"], [], 2),

  recipe("programs/numeric", ["arithmetic"], [...PROGRAMS, "division", "recursion"]),
  recipe("programs/data-structures", ["pointers"], [...PROGRAMS, "structs"]),
  recipe("programs/text", ["chars", "arrays"], [...PROGRAMS, "strings"]),

  recipe("operators/integers", ["integers"], [...SUMS, "division", "assignment"], 6),
  recipe("operators/floating", ["floating"], [...SUMS, "division", "comparisons"], 6),
  recipe("control/switch", ["switch"], ["arithmetic"], 1),
  recipe("control/goto", ["goto"], SUMS),
  recipe("control/enum", ["enum"], [...SUMS, "branches"]),
  recipe("memory/union", ["union"], ["arithmetic"]),
  recipe("memory/storage", ["storage"], [...SUMS, "calls", "globals"]),
  recipe("memory/typedef", ["typedef"], OBJECTS),
  recipe("memory/const", ["const"], [...OBJECTS, "locals", "initialisers"]),
  recipe("memory/struct-values", ["struct-values", "structs"], ["arithmetic"], 1),
  recipe("memory/function-pointers", ["function-pointers"], ["arithmetic"]),
  recipe("memory/c99", ["c99"], [...OBJECTS, "initialisers"]),
];

function extensionsOf({ focus }: Recipe): Extension[] {
  return EXTENSIONS.filter((name) => focus.includes(name));
}

function generate(random: Random, options: Recipe): string | null {
  const { source, input, used } = generateProgram(random, options);
  // Only a shrunk program reads nothing, and that one need not keep to its topic.
  const isDrawn = input !== "";
  if (isDrawn && !used.has(options.focus[0])) return null;
  const [program] = generatorInput(source);
  const expected = (isDrawn ? expectations : plainExpectations)(program, input);
  const tags = extensionsOf(options).map((name) => `// extensions: ${name}\n`);
  return expected && `${tags.join("")}${source}${expected}`;
}

export function fromRecipe(options: Recipe): Generator {
  return {
    topic: options.topic,
    count: 1,
    ending: ".c",
    extensions: extensionsOf(options),
    generate: (random) => generate(random, options),
  };
}

export const generators = RECIPES.map(fromRecipe);
