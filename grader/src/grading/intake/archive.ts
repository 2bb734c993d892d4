// Zip, tar and tar.gz as trees. The first bytes say which a file is, whatever it is called.

import { closeSync, createReadStream, openSync, readSync } from "node:fs";
import { PassThrough, Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { crc32, createGunzip, deflateRawSync, inflateRawSync } from "node:zlib";
import { InputError, messageOf } from "@dragonet/harness/files";
import { isClutter, isSourceFile } from "@dragonet/harness/run";
import tar from "tar-stream";
import yauzl from "yauzl";
import {
  type Budget,
  byName,
  type File,
  type Folder,
  type Ignored,
  type Item,
  LINK,
  SUBMISSION_LIMITS,
} from "./tree.ts";

/** Canvas renames a second upload of `a.tar.gz` to `a.tar-1.gz`. */
const ARCHIVE_ENDING = /(\.(zip|tar(-\d+)?|tgz|gz|rar|7z|xz|bz2))+$/i;
const MAX_KEPT_BYTES = SUBMISSION_LIMITS.megabytes * 2 ** 20;
const TAR_MARK_AT = 257;
const UTF8_NAMES = 0x800;
const FILE_TYPE = 0o170000;
const SYMBOLIC_LINK = 0o120000;

export function isArchiveName(name: string): boolean {
  return ARCHIVE_ENDING.test(name);
}

export function withoutEnding(name: string): string {
  return name.replace(isArchiveName(name) ? ARCHIVE_ENDING : /\.[^.]*$/, "");
}

interface Archive {
  root: Folder;
  close(): void;
}

/** `source` is the archive's bytes, or its path if it may be too large to hold. */
export async function openArchive(
  name: string,
  source: Buffer | string,
  budget: Budget,
): Promise<Archive> {
  const start = (typeof source === "string" ? readStart(source) : source).toString(
    "latin1",
    0,
    512,
  );
  const tree = new TreeBuilder(budget);
  const gzipped = start.startsWith("\x1f\x8b");
  try {
    if (start.startsWith("PK")) {
      const close = await listZip(source, tree);
      return { root: tree.root(withoutEnding(name)), close };
    }
    if (gzipped || start.startsWith("ustar", TAR_MARK_AT)) {
      await readTar(source, gzipped, tree, budget);
      return { root: tree.root(withoutEnding(name)), close: () => {} };
    }
  } catch (error) {
    throw blame(name, error);
  }
  throw new InputError(start ? `${name} is not a zip, tar or tar.gz archive` : `${name} is empty`);
}

function readStart(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    const bytes = Buffer.alloc(512);
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

/** A failing disk is not the archive's fault. */
function blame(name: string, error: unknown): unknown {
  if (error instanceof InputError || (error instanceof Error && "syscall" in error)) return error;
  const [cause] = messageOf(error).split(". ");
  return new InputError(`${name} is damaged or cut short (${cause})`);
}

async function listZip(source: Buffer | string, tree: TreeBuilder): Promise<() => void> {
  const options = { decodeStrings: false, autoClose: false };
  const zip = await (typeof source === "string"
    ? yauzl.openPromise(source, options)
    : yauzl.fromBufferPromise(source, options));
  try {
    for await (const entry of zip.eachEntry()) {
      const path = zipPath(entry);
      const read = (): Promise<Buffer> => readZipEntry(zip, entry, path);
      if (((entry.externalFileAttributes >>> 16) & FILE_TYPE) === SYMBOLIC_LINK) {
        tree.add(path, { kind: "ignored", name: "", why: LINK });
      } else if (!/[\\/]$/.test(path)) {
        tree.add(path, { kind: "file", name: "", size: entry.uncompressedSize, read });
      }
    }
  } catch (error) {
    zip.close();
    throw error;
  }
  return () => zip.close();
}

/** macOS writes UTF-8 without saying so. Other unmarked names are in code page 437. */
function zipPath({ generalPurposeBitFlag, fileNameRaw, extraFields }: yauzl.Entry): string {
  const utf8 = Buffer.from(fileNameRaw.toString()).equals(fileNameRaw) ? UTF8_NAMES : 0;
  return yauzl.getFileNameLowLevel(generalPurposeBitFlag | utf8, fileNameRaw, extraFields, true);
}

async function readZipEntry(zip: yauzl.ZipFile, entry: yauzl.Entry, path: string): Promise<Buffer> {
  if (entry.isEncrypted()) throw new InputError(`${path} is locked with a password`);
  if (!entry.canDecodeFileData()) {
    throw new InputError(`${path} is compressed by method ${entry.compressionMethod}, not Deflate`);
  }
  try {
    // The stream fails as soon as it yields more than the stated size, which has been budgeted.
    const bytes = await buffer(await zip.openReadStreamPromise(entry));
    if (crc32(bytes) !== entry.crc32) throw new Error("its checksum is wrong");
    return bytes;
  } catch (error) {
    throw blame(path, error);
  }
}

/** A tar can only be read from end to end, so the files that may matter are kept, compressed. */
async function readTar(
  source: Buffer | string,
  gzipped: boolean,
  tree: TreeBuilder,
  budget: Budget,
): Promise<void> {
  const entries = tar.extract();
  const feed = pipeline(
    typeof source === "string" ? createReadStream(source) : Readable.from([source]),
    gzipped ? createGunzip() : new PassThrough(),
    async function* (chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
      for await (const chunk of chunks) {
        budget.countBytes(chunk.length);
        yield chunk;
      }
    },
    entries,
  );
  const take = async (): Promise<void> => {
    for await (const entry of entries) {
      const { name: path, type, size = 0 } = entry.header;
      if (type === "file" && size <= MAX_KEPT_BYTES && mayMatter(path)) {
        const packed = deflateRawSync(await buffer(entry), { level: 1 });
        // The copy lets go of zlib's much larger working buffer.
        const kept = new Uint8Array(packed);
        tree.add(path, { kind: "file", name: "", size, read: async () => inflateRawSync(kept) });
        continue;
      }
      entry.resume();
      if (type === "directory") continue;
      tree.add(path, { kind: "ignored", name: "", why: whyIgnored(type, size) });
    }
  };
  await Promise.all([feed, take()]);
}

function mayMatter(path: string): boolean {
  const wanted = isSourceFile(path) || isArchiveName(path) || path.endsWith(".yml");
  return wanted && !stepsOf(path).some(isClutter);
}

function whyIgnored(type: string | null | undefined, size: number): string {
  if (type === "link" || type === "symlink") return LINK;
  return size > MAX_KEPT_BYTES ? "it is too large" : "it is neither code nor an archive";
}

/** A drive, a leading `/` or a leading `../` is only more wrapping. */
function stepsOf(path: string): string[] {
  const steps = path
    .normalize("NFC")
    .replace(/^[a-z]:/i, "")
    .split(/[\\/]/)
    .filter((step) => step !== "" && step !== ".");
  return steps.slice(
    Math.max(
      0,
      steps.findIndex((step) => step !== ".."),
    ),
  );
}

type Branch = Map<string, Branch | File | Ignored>;

class TreeBuilder {
  private readonly top: Branch = new Map();

  constructor(private readonly budget: Budget) {}

  /** As when unpacking, a later entry replaces an earlier one. A `..` further in counts as clutter. */
  add(path: string, leaf: File | Ignored): void {
    const steps = stepsOf(path);
    const name = steps.at(-1);
    if (name === undefined || steps.some(isClutter)) return;
    let branch = this.top;
    for (const step of steps.slice(0, -1)) {
      const existing = branch.get(step);
      const next: Branch = existing instanceof Map ? existing : new Map();
      if (next !== existing) this.budget.countEntry();
      branch.set(step, next);
      branch = next;
    }
    this.budget.countEntry();
    // Some tools write a folder as an empty file, with no slash after its name.
    if (!(branch.get(name) instanceof Map)) branch.set(name, { ...leaf, name });
  }

  root(name: string, branch = this.top): Folder {
    const children = (): Item[] =>
      [...branch]
        .map(([key, item]) => (item instanceof Map ? this.root(key, item) : item))
        .sort(byName);
    return { kind: "folder", name, children };
  }
}
