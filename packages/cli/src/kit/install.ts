// Writes a kit into a folder that may already hold an older one, and a student's work with it.
//
// A file is replaced or deleted only if it is still exactly what the older kit held. Any other is
// left alone, and what the course changed in it goes in `updates/` as a patch.

import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, posix } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { InputError } from "@dragonet/harness/files";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { z } from "zod";
import { paint, print, printable } from "../terminal.ts";
import {
  fingerprintAt,
  fingerprintOf,
  isLabSource,
  KIT_PATHS,
  type Manifest,
  readManifest,
} from "./manifest.ts";

/** Content by path from the kit's root, with forward slashes. */
export type KitFiles = Map<string, Buffer>;

export interface Changes {
  fresh: boolean;
  added: string[];
  updated: string[];
  removed: string[];
  /** Changed by both the student and the course. */
  kept: { path: string; advice: string }[];
}

const originalsSchema = z.object({
  format: z.literal(1),
  files: z.array(z.tuple([z.string(), z.string()])),
});

const PATCH_LINES_SHOWN = 24;

export function installKit(root: string, files: KitFiles): Changes {
  const old = readManifest(root);
  if (!old && existsSync(root) && readdirSync(root).some((name) => !name.startsWith("."))) {
    throw new InputError(`${root} is neither empty nor a kit: choose another folder`);
  }
  const before = new Map(Object.entries(old?.files ?? {}));
  const after = new Map([...files].map(([path, content]) => [path, fingerprintOf(content)]));
  const changes: Changes = { fresh: !old, added: [], updated: [], removed: [], kept: [] };
  const originals = readOriginals(root);
  for (const path of new Set([...before.keys(), ...after.keys()])) {
    const [was, now, next] = [before.get(path), fingerprintAt(root, path), after.get(path)];
    const content = files.get(path);
    if (now === (next ?? null)) continue;
    // Deleting a lab's file is a way to edit the lab. Any other file is put back.
    const untouched = now === was || (now === null && !(was && isLabSource(path)));
    if (untouched && content) {
      writeFile(root, path, content);
      changes[now === null ? "added" : "updated"].push(path);
    } else if (untouched) {
      removeFile(root, path);
      changes.removed.push(path);
    } else if (was !== next) {
      const advice = content
        ? setAside(root, path, originals.get(path), content)
        : "the course no longer has it";
      changes.kept.push({ path, advice });
    }
  }
  const editable = [...files].filter(([path]) => isLabSource(path) || isSetting(path));
  const texts = editable.map(([path, content]) => [path, content.toString()]);
  writeFile(root, KIT_PATHS.originals, gzipSync(JSON.stringify({ format: 1, files: texts })));
  // Written last, so that an update which is cut short can be run again.
  const manifest: Manifest = { format: 1, files: Object.fromEntries(after) };
  writeFile(root, KIT_PATHS.manifest, `${JSON.stringify(manifest, null, 1)}\n`);
  return changes;
}

function isSetting(path: string): boolean {
  return !path.includes("/") || path.startsWith(".");
}

/** Without them, an update can still give whole files. */
function readOriginals(root: string): Map<string, string> {
  try {
    const text = gunzipSync(readFileSync(join(root, KIT_PATHS.originals))).toString();
    return new Map(originalsSchema.parse(JSON.parse(text)).files);
  } catch {
    return new Map();
  }
}

/** Never over an earlier patch, which the student may not have applied yet. */
function setAside(root: string, path: string, original: string | undefined, next: Buffer): string {
  const ending = original === undefined ? "new" : "patch";
  let target = `updates/${path}.${ending}`;
  for (let n = 2; existsSync(join(root, target)); n++) target = `updates/${path}.${n}.${ending}`;
  if (original === undefined) {
    writeFile(root, target, next);
    return `the course's version is ${target}`;
  }
  const patch = createTwoFilesPatch(
    `a/${path}`,
    `b/${path}`,
    original,
    next.toString(),
    undefined,
    undefined,
    { context: 2, headerOptions: FILE_HEADERS_ONLY },
  );
  writeFile(root, target, patch);
  const lines = patch.trimEnd().split("\n").slice(2);
  const rest = lines.length - PATCH_LINES_SHOWN;
  const shown = [
    ...lines.slice(0, PATCH_LINES_SHOWN),
    ...(rest > 0 ? [`(${rest} more lines)`] : []),
  ];
  return [`the course's change is in ${target}`, ...shown].join("\n");
}

function writeFile(root: string, path: string, content: string | Buffer): void {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), content);
}

function removeFile(root: string, path: string): void {
  rmSync(join(root, path));
  for (let folder = posix.dirname(path); folder !== "."; folder = posix.dirname(folder)) {
    if (readdirSync(join(root, folder)).length > 0) return;
    rmdirSync(join(root, folder));
  }
}

/** A kit as it was handed out. One that has been worked in would pass that work off as the course's. */
export function readKit(root: string): KitFiles {
  const manifest = statSync(root).isDirectory() ? readManifest(root) : null;
  if (!manifest) throw new InputError(`${root} is not a kit: it has no ${KIT_PATHS.manifest}`);
  const files: KitFiles = new Map();
  for (const [path, fingerprint] of Object.entries(manifest.files)) {
    if (fingerprintAt(root, path) !== fingerprint) {
      throw new InputError(`${root} is not a fresh kit: its ${path} has been changed`);
    }
    files.set(path, readFileSync(join(root, path)));
  }
  return files;
}

export function printChanges({ added, updated, removed, kept }: Changes): void {
  for (const [verb, paths] of Object.entries({ added, updated, removed })) {
    for (const path of paths.filter(isLabSource)) print(`${verb.padEnd(7)} ${printable(path)}`);
  }
  for (const { path, advice } of kept) {
    const text = printable(`${path} is your own now, and ${advice}`);
    print(`${paint("yellow", "kept   ")} ${text.replaceAll("\n", "\n          ")}`);
  }
  const counts = `${added.length} added, ${updated.length} updated, ${removed.length} removed`;
  print(`Files: ${counts}, ${kept.length} to merge by hand.`);
  if ([...added, ...updated].some((path) => path.endsWith("package.json"))) {
    print('The dependencies have changed: run "npm install".');
  }
}
