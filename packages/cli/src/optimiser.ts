// `-O`: lab 8 runs after lowering, and its back end takes the place of lab 7's.

import { InputError } from "@dragonet/harness/files";
import type { Kit } from "./kit.ts";
import { chooseStages, ownLabs } from "./mine/stages.ts";
import { OPTIMISER_LAB, type Optimiser, type Stages, withOptimiser } from "./pipeline.ts";

export interface CompilerFlags {
  optimise?: boolean;
  mine?: string;
}

export async function chooseCompiler(kit: Kit, flags: CompilerFlags): Promise<Stages> {
  return withOptimiser(await chooseStages(kit, flags.mine), await chooseOptimiser(kit, flags));
}

/** Null without `-O`, and then nothing of the optimiser is loaded. */
export async function chooseOptimiser(kit: Kit, flags: CompilerFlags): Promise<Optimiser | null> {
  const own = (await ownLabs(kit, flags.mine)).includes(OPTIMISER_LAB);
  // Naming the lab is as good as `-O`, but `all` leaves the choice open.
  if (!flags.optimise && !(own && flags.mine !== "all")) return null;
  if (own) {
    const { openWorkspace } = await import("./workspace.ts");
    return (await import("./mine/own-stages.ts")).ownOptimiser(await openWorkspace(kit));
  }
  if (kit.optimiser) return kit.optimiser();
  throw new InputError(
    "-O needs the optimiser, whose reference has not been released. To use your own, add --mine 8",
  );
}
