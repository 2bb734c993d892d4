// Folders and archives are both read as a tree whose files are fetched on demand. Nothing is ever
// unpacked to the disk, so no path or link in an upload has anywhere to lead.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { InputError } from "@dragonet/harness/files";
import { isClutter } from "@dragonet/harness/run";

export type Item = Folder | File | Ignored;

export interface Folder {
  kind: "folder";
  name: string;
  /** Where it is on the disk, unless it is in an archive. */
  path?: string;
  /** In order of name, without clutter. */
  children(): Item[];
}

export interface File {
  kind: "file";
  name: string;
  size: number;
  read(): Promise<Buffer>;
}

export interface Ignored {
  kind: "ignored";
  name: string;
  why: string;
}

export const LINK = "links are not followed";

interface Limits {
  /** Files and folders, not counting clutter. */
  entries: number;
  /** Everything that is read or decompressed. */
  megabytes: number;
}

/** `docs/grading.md` states these. */
export const SUBMISSION_LIMITS: Limits = { entries: 20_000, megabytes: 256 };
export const DOWNLOAD_LIMITS: Limits = { entries: 500_000, megabytes: 2048 };

/** One is shared by all the archives within a submission, so nesting multiplies nothing. */
export class Budget {
  private entries = 0;
  private bytes = 0;

  constructor(private readonly limits: Limits) {}

  countEntry(): void {
    if (++this.entries <= this.limits.entries) return;
    throw new InputError(
      `it holds over ${this.limits.entries.toLocaleString("en")} files and folders`,
    );
  }

  countBytes(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes <= this.limits.megabytes * 2 ** 20) return;
    throw new InputError(`it unpacks to over ${this.limits.megabytes} MB`);
  }

  read(file: File): Promise<Buffer> {
    this.countBytes(file.size);
    return file.read();
  }
}

export function byName(a: Item, b: Item): number {
  return a.name < b.name ? -1 : 1;
}

export function folderOf(name: string, items: Item[]): Folder {
  return { kind: "folder", name, children: () => items };
}

/** `skip` is the output folder, which may lie among the submissions. */
export function diskFolder(path: string, skip: string): Folder {
  const children = (): Item[] =>
    readdirSync(path, { withFileTypes: true })
      .filter(({ name }) => !isClutter(name) && resolve(path, name) !== resolve(skip))
      .map((entry): Item => {
        if (entry.isDirectory()) return diskFolder(join(path, entry.name), skip);
        if (entry.isFile()) return diskFile(join(path, entry.name));
        const why = entry.isSymbolicLink() ? LINK : "it is not an ordinary file";
        return { kind: "ignored", name: entry.name, why };
      })
      .sort(byName);
  return { kind: "folder", name: basename(resolve(path)).normalize("NFC"), path, children };
}

export function diskFile(path: string): File {
  return {
    kind: "file",
    name: basename(path).normalize("NFC"),
    get size(): number {
      return statSync(path).size;
    },
    read: async () => readFileSync(path),
  };
}
