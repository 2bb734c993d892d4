// What a student's kit held when it was handed out. Comparing a file with its fingerprint here
// tells the student's work from the course's.

import { createHash } from "node:crypto";
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@dragonet/harness/files";
import { z } from "zod";

/** Where a kit keeps what is generated, from its root. */
export const KIT_PATHS = {
  manifest: "kit/manifest.json",
  /** The text of the files that students edit, for showing what an update changed in them. */
  originals: "kit/originals.json.gz",
  handouts: "handouts",
  suite: (lab: string): string => `kit/suites/${lab}.json.gz`,
  reference: (lab: string): string => `references/${lab}/src`,
};

/** An update writes and deletes at these paths, so none may lead out of the kit. */
const innerPath = z
  .string()
  .refine((path) => path.split("/").every((name) => !/^(\.\.?|\.git|)$|[\\:]/i.test(name)));

const manifestSchema = z.object({
  format: z.literal(1),
  files: z.record(innerPath, z.string()),
});

export type Manifest = z.infer<typeof manifestSchema>;

/** Null if the folder is not a kit. */
export function readManifest(root: string): Manifest | null {
  const path = join(root, KIT_PATHS.manifest);
  if (!existsSync(path)) return null;
  try {
    return manifestSchema.parse(JSON.parse(readFileSync(path, "utf8")));
  } catch {
    throw new InputError(`${path} is damaged, or is from a later version of Dragonet`);
  }
}

/** Git and editors change line endings on Windows, and that is no edit. */
export function fingerprintOf(content: Buffer): string {
  const text = content.toString("latin1").replaceAll("\r\n", "\n");
  return createHash("sha256").update(text, "latin1").digest("hex").slice(0, 20);
}

/** Null if nothing is there. A link or a folder matches no fingerprint. */
export function fingerprintAt(root: string, path: string): string | null {
  const stats = lstatSync(join(root, path), { throwIfNoEntry: false });
  if (!stats) return null;
  return stats.isFile() ? fingerprintOf(readFileSync(join(root, path))) : "not a file";
}

/** The files under these paths that are missing, or no longer as they were handed out. */
export function findEdited(root: string, { files }: Manifest, prefixes: string[]): string[] {
  return Object.keys(files).filter(
    (path) =>
      prefixes.some((prefix) => path.startsWith(prefix)) &&
      fingerprintAt(root, path) !== files[path],
  );
}

export function isLabSource(path: string): boolean {
  return /^labs\/[^/]+\/src\//.test(path);
}
