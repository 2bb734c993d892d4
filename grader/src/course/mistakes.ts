import { InputError } from "@dragonet/harness/files";
import type { Mistake } from "@dragonet/harness/lab";
import type { Sources } from "@dragonet/harness/run";

/** Throws if the reference has changed so that an edit no longer has exactly one place. */
export function withMistake(
  reference: Sources,
  { id, edits }: Pick<Mistake, "id" | "edits">,
): Sources {
  const sources = new Map(reference);
  for (const { file, find, replace } of edits) {
    const pieces = sources.get(file)?.split(find) ?? [""];
    if (pieces.length !== 2) {
      const count = pieces.length - 1;
      throw new InputError(
        `mistake ${id}: "${find}" occurs ${count} times in src/${file}, not once`,
      );
    }
    sources.set(file, pieces.join(replace));
  }
  return sources;
}
