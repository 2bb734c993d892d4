// Finding and loading labs. A lab is its two folders: nothing here knows one by name.
//
// A course's folder is laid over Dragonet's own. It may add labs, add cases to Dragonet's labs, and
// replace their handouts, each by holding the files at the same paths.

import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { selectLabs } from "@dragonet/cli";
import { InputError, messageOf } from "@dragonet/harness/files";
import type { Lab, Staff } from "@dragonet/harness/lab";
import { resolveFrom } from "@dragonet/harness/resolution";
import { required } from "@dragonet/language";
import { build } from "esbuild";
import * as zod from "zod";
import type { Course } from "./course.ts";
import { ROOT } from "./root.ts";

export interface LabFolders {
  /** The name of both folders. */
  id: string;
  /** `labs/NN-name` */
  publicFolder: string;
  /** `solutions/NN-name` */
  staffFolder: string;
}

export interface CourseLab extends LabFolders {
  lab: Lab;
  staff: Staff;
}

type Located = Pick<Course, "folder">;

/** Where `labs/` and `solutions/` are looked for, the course's own first. */
export function rootsOf({ folder }: Located): string[] {
  return folder === null ? [ROOT] : [resolve(folder), ROOT];
}

/** The course's own copy of a file, or else Dragonet's. */
export function findFile(course: Located, path: string): string | undefined {
  return rootsOf(course)
    .map((root) => join(root, path))
    .find(existsSync);
}

/** Every lab that the course could set. */
export function listLabs(course: Located): string[] {
  const ids = rootsOf(course)
    .map((root) => join(root, "labs"))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(folder).filter((id) => existsSync(join(folder, id, "lab.ts"))),
    );
  return [...new Set(ids)].sort();
}

/** The labs that `--lab` names, or without it those that the course sets. */
export function chooseLabs(course: Course, list: string | undefined): string[] {
  return list ? selectLabs(listLabs(course), list) : course.labs.map(({ id }) => id);
}

export function foldersOf(course: Located, id: string): LabFolders {
  const root = rootsOf(course).find((root) => existsSync(join(root, "labs", id, "lab.ts"))) ?? ROOT;
  return { id, publicFolder: join(root, "labs", id), staffFolder: join(root, "solutions", id) };
}

export async function loadLabs(course: Located, ids: string[]): Promise<CourseLab[]> {
  const items = ids.map((id) => {
    const folders = foldersOf(course, id);
    return `{ ...${JSON.stringify(folders)},
      lab: ${defaultExport(join(folders.publicFolder, "lab.ts"))},
      staff: ${defaultExport(join(folders.staffFolder, "staff.ts"))} }`;
  });
  return evaluate<CourseLab[]>(await compile(`[${items.join(",")}]`));
}

export async function loadLab(course: Located, id: string): Promise<CourseLab> {
  return required((await loadLabs(course, [id]))[0], id);
}

export function defaultExport(path: string): string {
  return `require(${JSON.stringify(path)}).default`;
}

/** Labs are compiled when they are used, so that adding one needs no build. */
export async function compile(expression: string): Promise<string> {
  try {
    const { outputFiles } = await build({
      stdin: { contents: `box.value = ${expression};`, resolveDir: ROOT },
      ...resolveFrom(ROOT),
      // Most of a lab's bundle would be zod, which is already loaded.
      external: ["zod"],
      bundle: true,
      write: false,
      platform: "node",
      format: "cjs",
      banner: { js: '"use strict";' },
      logLevel: "silent",
    });
    return outputFiles.map((file) => file.text).join("");
  } catch (error) {
    throw new InputError(`a lab does not compile: ${messageOf(error)}`);
  }
}

function requireForLabs(name: string): unknown {
  return name === "zod" ? zod : createRequire(import.meta.url)(name);
}

/** The value of a compiled expression. A lab is the instructor's code, and is trusted. */
export function evaluate<T>(code: string): T {
  const box: { value?: T } = {};
  try {
    compileFunction(code, ["box", "require"], { filename: "labs" })(box, requireForLabs);
  } catch (error) {
    throw new InputError(`a lab does not load: ${messageOf(error)}`);
  }
  if (box.value === undefined) throw new InputError("a lab's lab.ts has no default export");
  return box.value;
}
