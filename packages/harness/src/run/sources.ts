// One lab's source files, held in memory. Bundling sees nothing else, so no import can reach the
// disk.

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError, readText } from "../files.ts";
import type { Lab } from "../lab/definition.ts";
import { LIMITS } from "./limits.ts";

/** Text by path, relative to `src/` and with forward slashes. */
export type Sources = Map<string, string>;

export function isSourceFile(name: string): boolean {
  return /\.([cm]?[jt]s|json)$/i.test(name);
}

export function checkSourceLimits(files: number, bytes: number): void {
  if (files <= LIMITS.sourceFiles && bytes <= LIMITS.sourceBytes) return;
  const limit = `${LIMITS.sourceFiles} files or ${LIMITS.sourceBytes / 2 ** 20} MB`;
  throw new InputError(`src/ holds more than ${limit} of code`);
}

/** What tools and operating systems leave in a folder. */
export function isClutter(name: string): boolean {
  return name.startsWith(".") || name === "node_modules" || name === "__MACOSX";
}

/** Links are not followed: one could lead to the references. */
export function readSources(folder: string): Sources {
  const sources: Sources = new Map();
  let bytes = 0;
  const pending = [""];
  for (const prefix of pending) {
    for (const entry of readdirSync(join(folder, prefix), { withFileTypes: true })) {
      if (isClutter(entry.name)) continue;
      const name = prefix + entry.name;
      if (entry.isDirectory()) pending.push(`${name}/`);
      if (!entry.isFile() || !isSourceFile(name)) continue;
      bytes += statSync(join(folder, name)).size;
      checkSourceLimits(sources.size + 1, bytes);
      sources.set(name, readText(join(folder, name), LIMITS.sourceBytes));
    }
  }
  return sources;
}

/** A lab's own sources, with those of the labs that it imports where its imports will find them. */
export function withImportedLabs(
  own: Sources,
  { imports = [] }: Lab,
  read: (id: string) => Sources | undefined,
): Sources {
  const imported = imports.flatMap((id) =>
    [...(read(id) ?? [])].map(([path, text]) => [`../../${id}/src/${path}`, text] as const),
  );
  return new Map([...own, ...imported]);
}
