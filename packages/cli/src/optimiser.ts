// `-O`: lab 8 runs after lowering, and its back end takes the place of lab 7's.

import { InputError } from "@dragonet/harness/files";
import type { Kit } from "./kit.ts";
import type { Optimiser } from "./pipeline.ts";

export interface OptimiseFlag {
  optimise?: boolean;
}

/** Null without `-O`, and then nothing of the optimiser is loaded. */
export async function chooseOptimiser(kit: Kit, flags: OptimiseFlag): Promise<Optimiser | null> {
  if (!flags.optimise) return null;
  if (kit.optimiser) return kit.optimiser();
  throw new InputError("-O needs the optimiser, whose reference has not been released");
}
