import { InputError } from "@dragonet/harness/files";
import { installKit, printChanges, readKit } from "../kit/install.ts";
import { readManifest } from "../kit/manifest.ts";
import type { Kit } from "../kit.ts";

export async function updateCommand(folder: string, kit: Kit): Promise<number> {
  const root = await kit.root();
  if (!readManifest(root)) {
    throw new InputError('update is for a student\'s kit: to renew one, run "handout --out DIR"');
  }
  printChanges(installKit(root, readKit(folder)));
  return 0;
}
