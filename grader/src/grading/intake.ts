// Finding submissions, and the labs inside each.

import { readdirSync, statSync } from "node:fs";
import { basename, join, parse, resolve } from "node:path";
import { InputError } from "@dragonet/harness/files";
import { isClutter } from "@dragonet/harness/run";

export interface Submission {
  id: string;
  path: string;
}

const MAX_FOLDERS = 5000;

/** `path` is one submission if it has a `labs` folder itself, and otherwise a folder of them. */
export function findSubmissions(path: string, output: string): Submission[] {
  if (!statSync(path).isDirectory()) throw new InputError(`${path} is not a folder`);
  if (subfolders(path).some((name) => name.toLowerCase() === "labs")) {
    return [{ id: basename(resolve(path)), path }];
  }
  const entries = readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !isClutter(name) && resolve(path, name) !== resolve(output))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  if (entries.length === 0) throw new InputError(`${path} holds no submissions`);
  const stems = entries.map((entry) => (entry.isFile() ? parse(entry.name).name : entry.name));
  return entries.map(({ name }, index) => {
    const stem = stems[index] ?? name;
    const clashes = stems.indexOf(stem) !== stems.lastIndexOf(stem);
    return { id: clashes ? name : stem, path: join(path, name) };
  });
}

/** Each lab's `src` folder, from `labs/NN-name/src` at any depth and in any letter case. */
export function findLabFolders(submission: string, labs: string[]): Map<string, string> {
  if (!statSync(submission).isDirectory()) throw new InputError("it is a file, not a folder");
  const found = new Map<string, string>();
  const pending = [""];
  for (const folder of pending) {
    if (pending.length > MAX_FOLDERS) throw new InputError(`it has over ${MAX_FOLDERS} folders`);
    const lab = labs.find((id) => folder.toLowerCase().endsWith(`/labs/${id}/src`));
    if (lab && found.has(lab)) {
      throw new InputError(`it has two copies of ${lab}: .${found.get(lab)} and .${folder}`);
    }
    if (lab) found.set(lab, folder);
    else for (const name of subfolders(submission + folder)) pending.push(`${folder}/${name}`);
  }
  if (found.size === 0) throw new InputError("it has no labs/NN-name/src folder");
  return new Map([...found].map(([lab, folder]) => [lab, join(submission, folder)]));
}

/** Links are left out: one could lead to the references or to another student's work. */
function subfolders(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !isClutter(entry.name))
    .map(({ name }) => name)
    .sort();
}
