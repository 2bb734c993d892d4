// A case on the disk: its own file, and any `name.in` and `name.out` beside it.

import { existsSync } from "node:fs";
import { extname, join } from "node:path";
import { readText } from "../files.ts";
import type { CaseFile } from "../lab/staff.ts";

export const MAX_CASE_BYTES = 2 ** 20;
const BESIDE = [".in", ".out"];

export function isBesideCase(path: string): boolean {
  return BESIDE.includes(extname(path));
}

/** Where its input and its output would be. */
export function pathsBeside(path: string): string[] {
  const stem = path.slice(0, path.length - extname(path).length);
  return BESIDE.map((ending) => stem + ending);
}

export function readCaseFile(root: string, path: string): CaseFile {
  const read = (name: string): string => readText(join(root, name), MAX_CASE_BYTES);
  const [input, output] = pathsBeside(path).map((name) =>
    existsSync(join(root, name)) ? read(name).replaceAll("\r\n", "\n") : undefined,
  );
  return { path, text: read(path), input, output };
}
