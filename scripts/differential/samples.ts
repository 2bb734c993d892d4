// The programs of the differential run. A seed alone says which kind it is, and gives the same text.

import { seededRandom } from "@dragonet/harness/random";
import { required } from "@dragonet/language";
import { RECIPES } from "@dragonet/solutions/06-ir/staff/generators";
import {
  ALL_FEATURES,
  CORE_FEATURES,
  generateProgram,
  type Options,
  type Program,
} from "@dragonet/solutions/generators/c/index";

export interface Sample extends Program {
  seed: number;
}

/** Odd seeds take the labs' recipes in turn. Even ones mix everything, and one in 50 is large. */
function optionsFor(seed: number): Options {
  if (seed % 2 === 1) return required(RECIPES[(seed >> 1) % RECIPES.length], "recipe");
  if (seed % 50 === 0) return { features: ALL_FEATURES, size: 60 };
  return { features: seed % 4 === 0 ? ALL_FEATURES : CORE_FEATURES };
}

export function sample(seed: number): Sample {
  return { seed, ...generateProgram(seededRandom(`differential ${seed}`), optionsFor(seed)) };
}
