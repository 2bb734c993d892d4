// The files that a student has added to a lab's `cases/` in a kit.

import { existsSync, readdirSync } from "node:fs";
import { extname, join, parse } from "node:path";
import { isBesideCase, isClutter } from "@dragonet/harness/run";
import type { Workspace } from "../workspace.ts";

export const OWN_PART = { id: "mine", title: "Your own cases" };

export function idOf(path: string): string {
  return `${OWN_PART.id}/${parse(path).name}`;
}

/** Outside a kit there are none, since the references make a case of every file. */
export function findOwnFiles({ root, manifest }: Workspace, lab: string): string[] {
  const folder = `labs/${lab}/cases/`;
  if (!manifest || !existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .map((path) => folder + path.replaceAll("\\", "/"))
    .filter((path) => extname(path) !== "" && !isBesideCase(path))
    .filter((path) => !Object.hasOwn(manifest.files, path) && !path.split("/").some(isClutter))
    .sort();
}
