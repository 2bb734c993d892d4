import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readSources } from "@dragonet/harness/run";
import { z } from "zod";
import { ROOT } from "../course/root.ts";
import { fingerprint, fingerprintSources } from "../fingerprint.ts";

/** What runs in or around the sandbox. A judge's other imports are in its own fingerprint. */
const KIT_PACKAGES = ["harness", "language", "tac"];

/** The release, and a fingerprint that tells apart two checkouts between releases. */
export function kitVersion(): string {
  const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const { version } = z.object({ version: z.string() }).parse(manifest);
  const packages = KIT_PACKAGES.map((name) => readSources(join(ROOT, "packages", name, "src")));
  return `${version}+${fingerprint(packages.map(fingerprintSources)).slice(0, 12)}`;
}
