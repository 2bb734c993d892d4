// Telling what the path given to `grade` is: one submission, many, or an LMS's download.

import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "@dragonet/harness/files";
import { isArchiveName, openArchive } from "./archive.ts";
import { lmsUploads } from "./lms.ts";
import {
  Budget,
  DOWNLOAD_LIMITS,
  diskFile,
  diskFolder,
  type Folder,
  folderOf,
  type Item,
} from "./tree.ts";
import { plainUploads, stemOf, type Upload, uploadOf } from "./upload.ts";

/** A class is not looked for below this. One submission may be wrapped to any depth. */
const MAX_CLASS_WRAPPING = 8;

export interface Download {
  uploads: Upload[];
  close(): void;
}

interface DownloadOptions {
  /** Every lab that exists. */
  labs: string[];
  groups: string[];
  /** The output folder, which is passed over if it lies among the submissions. */
  out: string;
  /** Whose it is, if the path is known to be one submission. */
  student?: string;
}

export async function openDownload(path: string, options: DownloadOptions): Promise<Download> {
  const { student, out } = options;
  const isFolder = statSync(path).isDirectory();
  const close = (): void => {};
  if (student !== undefined) {
    return {
      uploads: [uploadOf(student, isFolder ? ownFolder(path, options) : diskFile(path))],
      close,
    };
  }
  if (isFolder) {
    const uploads = await folderUploads(diskFolder(path, out), path, options);
    if (uploads.length === 0) throw new InputError(`${path} holds no submissions`);
    return { uploads, close };
  }
  const archive = await openArchive(basename(path), path, new Budget(DOWNLOAD_LIMITS));
  return { uploads: await archiveUploads(archive.root, options), close: archive.close };
}

/** A lab's `src` is known by the name of the folder above it. */
function ownFolder(path: string, { out }: DownloadOptions): Folder {
  const folder = diskFolder(path, out);
  return folder.name === "src" ? folderOf(basename(dirname(resolve(path))), [folder]) : folder;
}

async function folderUploads(
  folder: Folder,
  path: string,
  options: DownloadOptions,
): Promise<Upload[]> {
  const items = folder.children();
  if (isOneSubmission(items, options.labs)) {
    const own = ownFolder(path, options);
    return [uploadOf(own.name, own)];
  }
  const [only] = items;
  const wrapped =
    items.length === 1 && only?.kind === "folder" && /^assignment_\d+_export$/.test(only.name);
  return (
    (await lmsUploads(wrapped ? only.children() : items, options.groups)) ??
    plainUploads(items.map((item) => followLink(item, path, options.out)))
  );
}

/** A link among the submissions, rather than inside one, is the instructor's own. */
function followLink(item: Item, folder: string, out: string): Item {
  const path = join(folder, item.name);
  if (item.kind !== "ignored" || !existsSync(path)) return item;
  const target = statSync(path);
  if (target.isDirectory()) return diskFolder(path, out);
  return target.isFile() ? diskFile(path) : item;
}

/** Wrapping is taken off until what is left is a download, a class, or one student's work. */
async function archiveUploads(root: Folder, options: DownloadOptions): Promise<Upload[]> {
  let folder: Folder | undefined = root;
  for (let depth = 0; folder && depth < MAX_CLASS_WRAPPING; depth++) {
    const items: Item[] = folder.children();
    if (isOneSubmission(items, options.labs)) break;
    const uploads = await lmsUploads(items, options.groups);
    if (uploads) return uploads;
    const bundles = items.filter(({ kind, name }) => kind === "folder" || isArchiveName(name));
    const holders = bundles.filter((item) => holdsWork(item, options.labs));
    if (holders.length > 1) return plainUploads(items);
    folder = holders[0]?.kind === "folder" ? holders[0] : undefined;
  }
  return [uploadOf(root.name, root)];
}

function isOneSubmission(items: Item[], labs: string[]): boolean {
  const telling = new Set(["labs", "src", ...labs].map((name) => name.toLowerCase()));
  const isTelling = (item: Item): boolean =>
    /^index\.[jt]s$/i.test(item.name) ||
    ((item.kind === "folder" || isArchiveName(item.name)) &&
      telling.has(stemOf(item).toLowerCase()));
  return items.some(isTelling);
}

function holdsWork(start: Item, labs: string[]): boolean {
  const pending = [start];
  for (const item of pending) {
    if (item.kind === "file" && isArchiveName(item.name)) return true;
    if (item.kind !== "folder") continue;
    const items = item.children();
    if (isOneSubmission(items, labs)) return true;
    for (const child of items) pending.push(child);
  }
  return false;
}
