import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@dragonet/harness/files";
import { isClutter } from "@dragonet/harness/run";

const UNUSABLE_ON_WINDOWS = /[<>:"\\|?*\p{Cc}]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu;

/** Leaves out `skipped` at the top, and clutter and links anywhere: a link could lead to an answer. */
export function filesUnder(folder: string, skipped: string[] = []): [string, Buffer][] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !isClutter(name) && !skipped.includes(name))
    .flatMap((entry): [string, Buffer][] => {
      const path = join(folder, entry.name);
      if (entry.isFile()) return [[entry.name, readFileSync(path)]];
      if (!entry.isDirectory()) return [];
      return filesUnder(path).map(([name, content]) => [`${entry.name}/${name}`, content]);
    });
}

/** One such name stops the whole kit from being checked out. */
export function refuseUnportable(paths: string[]): void {
  const folded = new Map<string, string>();
  for (const path of paths) {
    if (path.split("/").some((name) => UNUSABLE_ON_WINDOWS.test(name))) {
      throw new InputError(`${path}: Windows cannot have a file of this name`);
    }
    const twin = folded.get(path.toLowerCase());
    if (twin) throw new InputError(`${path} and ${twin} are one file on Windows and macOS`);
    folded.set(path.toLowerCase(), path);
  }
}
