// Finding a part's cases: `part/topic/name.ext` under a lab's `cases/` and `hidden/`.

import { existsSync, readdirSync } from "node:fs";
import { extname, join, parse } from "node:path";
import { InputError, readText } from "@dragonet/harness/files";
import type { CaseFile, Lab, Part } from "@dragonet/harness/lab";
import { isClutter } from "@dragonet/harness/run";

export interface FoundCase {
  /** `part/topic/name` */
  id: string;
  topic: string;
  file: CaseFile;
}

const MAX_CASE_BYTES = 2 ** 20;
const BESIDE = [".in", ".out"];

function caseFolder(lab: string, hidden: boolean): string {
  return hidden ? `solutions/${lab}/hidden` : `labs/${lab}/cases`;
}

/** The part's own cases and those that it borrows, in a fixed order. */
export function findCases(root: string, lab: string, part: Part, hidden: boolean): FoundCase[] {
  const origins = [{ from: `${lab}/${part.id}`, topic: undefined }, ...(part.borrows ?? [])];
  return origins.flatMap((origin) => {
    const [lender = "", lent = ""] = origin.from.split("/");
    const folder = `${caseFolder(lender, hidden)}/${lent}`;
    return listFolders(root, folder).flatMap((ownTopic) =>
      readTopic(root, `${folder}/${ownTopic}`).map((file) => {
        const topic = origin.topic ?? ownTopic;
        return { id: `${part.id}/${topic}/${parse(file.path).name}`, topic, file };
      }),
    );
  });
}

/** A misspelt folder would otherwise drop its cases in silence. */
export function checkCaseFolders(root: string, id: string, lab: Lab, hidden: boolean): void {
  const folder = caseFolder(id, hidden);
  const stray = listFolders(root, folder).find((name) => !lab.parts.some(({ id }) => id === name));
  if (stray) throw new InputError(`${folder}/${stray}: the lab has no part of that name`);
}

function listFolders(root: string, folder: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  const entries = readdirSync(join(root, folder), { withFileTypes: true }).filter(
    ({ name }) => !isClutter(name),
  );
  const stray = entries.find((entry) => !entry.isDirectory());
  if (stray) throw new InputError(`${folder}/${stray.name}: a case belongs in part/topic/`);
  return entries.map(({ name }) => name).sort();
}

function readTopic(root: string, folder: string): CaseFile[] {
  const names = readdirSync(join(root, folder)).filter((name) => !isClutter(name));
  const read = (name: string): string => readText(join(root, folder, name), MAX_CASE_BYTES);
  const readBeside = (name: string, ending: string): string | undefined => {
    const beside = parse(name).name + ending;
    return names.includes(beside) ? read(beside).replaceAll("\r\n", "\n") : undefined;
  };
  return names
    .filter((name) => !BESIDE.includes(extname(name)))
    .sort()
    .map((name) => ({
      path: `${folder}/${name}`,
      text: read(name),
      input: readBeside(name, ".in"),
      output: readBeside(name, ".out"),
    }));
}
