// Finding a part's cases: `part/topic/name.ext` under a lab's `cases/` and `hidden/`.

import { existsSync, readdirSync } from "node:fs";
import { join, parse } from "node:path";
import { InputError, messageOf } from "@dragonet/harness/files";
import type { CaseFile, Lab, Part } from "@dragonet/harness/lab";
import { neededExtensions } from "@dragonet/harness/lab/internal";
import { type Case, isBesideCase, isClutter, readCaseFile } from "@dragonet/harness/run";
import type { Extension } from "@dragonet/language";

export interface FoundCase {
  /** `part/topic/name` */
  id: string;
  topic: string;
  extensions: Extension[];
  file: CaseFile;
}

export function topicOf({ part, topic }: Case): string {
  return `${part}/${topic}`;
}

function caseFolder(lab: string, hidden: boolean): string {
  return hidden ? `solutions/${lab}/hidden` : `labs/${lab}/cases`;
}

/** The part's own cases and those that it borrows, in a fixed order. At one path, the first root wins. */
export function findCases(roots: string[], lab: string, part: Part, hidden: boolean): FoundCase[] {
  const origins = [{ from: `${lab}/${part.id}`, topic: undefined }, ...(part.borrows ?? [])];
  const found = origins.flatMap((origin) => {
    const [lender = "", lent = ""] = origin.from.split("/");
    const folder = `${caseFolder(lender, hidden)}/${lent}`;
    return roots.toReversed().flatMap((root) =>
      listFolders(root, folder).flatMap((ownTopic) =>
        readTopic(root, `${folder}/${ownTopic}`).map((file) => {
          const topic = origin.topic ?? ownTopic;
          return {
            id: `${part.id}/${topic}/${parse(file.path).name}`,
            topic,
            extensions: extensionsOf(file),
            file,
          };
        }),
      ),
    );
  });
  return [...new Map(found.map((item) => [item.file.path, item])).values()];
}

function extensionsOf(file: CaseFile): Extension[] {
  try {
    return neededExtensions(file);
  } catch (error) {
    throw new InputError(`${file.path}: ${messageOf(error)}`);
  }
}

/** A misspelt folder would otherwise drop its cases in silence. */
export function checkCaseFolders(roots: string[], id: string, lab: Lab, hidden: boolean): void {
  const folder = caseFolder(id, hidden);
  const stray = roots
    .flatMap((root) => listFolders(root, folder))
    .find((name) => !lab.parts.some(({ id }) => id === name));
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
  return readdirSync(join(root, folder))
    .filter((name) => !isClutter(name) && !isBesideCase(name))
    .sort()
    .map((name) => readCaseFile(root, `${folder}/${name}`));
}
