// Finding and loading labs. A lab is its two folders: nothing here knows one by name.

import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { InputError, messageOf } from "@dragonet/harness/files";
import type { Lab, Staff } from "@dragonet/harness/lab";
import { build } from "esbuild";

export interface CourseLab {
  /** The name of both folders. */
  id: string;
  lab: Lab;
  staff: Staff;
  /** `labs/NN-name` */
  publicFolder: string;
  /** `solutions/NN-name` */
  staffFolder: string;
}

export function listLabs(root: string): string[] {
  return readdirSync(join(root, "labs"))
    .filter((name) => existsSync(join(root, "labs", name, "lab.ts")))
    .sort();
}

export async function loadLabs(root: string, ids: string[]): Promise<CourseLab[]> {
  const entries = ids.map((id) => ({
    id,
    publicFolder: join(root, "labs", id),
    staffFolder: join(root, "solutions", id),
  }));
  const load = (folder: string, file: string): string =>
    `require(${JSON.stringify(join(folder, file))}).default`;
  const items = entries.map(
    (entry) => `{ ...${JSON.stringify(entry)},
      lab: ${load(entry.publicFolder, "lab.ts")}, staff: ${load(entry.staffFolder, "staff.ts")} }`,
  );
  const loaded: { exports: CourseLab[] } = { exports: [] };
  try {
    const code = await compile(`module.exports = [${items.join(",")}];`, root);
    const run = compileFunction(code, ["module", "require"], { filename: "labs" });
    run(loaded, createRequire(import.meta.url));
  } catch (error) {
    throw new InputError(`the labs do not load: ${messageOf(error)}`);
  }
  return loaded.exports;
}

/** Labs are compiled when they are used, so that adding one needs no build. They are trusted. */
async function compile(contents: string, root: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    write: false,
    platform: "node",
    format: "cjs",
    banner: { js: '"use strict";' },
    logLevel: "silent",
  });
  return outputFiles.map((file) => file.text).join("");
}
