// A lab's public cases with their inputs, expectations and budgets worked out, so that a kit can
// judge them with no reference.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { signatureSchema } from "@dragonet/harness/diagnosis";
import { InputError } from "@dragonet/harness/files";
import type { Lab } from "@dragonet/harness/lab";
import { caseSchema } from "@dragonet/harness/run";
import { decode, encode } from "@dragonet/harness/wire";
import { z } from "zod";
import type { PublicSuite } from "../kit.ts";
import { KIT_PATHS } from "./manifest.ts";

const storedSchema = z.object({
  format: z.literal(1),
  cases: z.array(caseSchema),
  hasDriver: z.boolean(),
  extraPoints: z.number(),
  hiddenCases: z.number(),
  signatures: z.array(signatureSchema),
});

export async function storeSuite({ suite, hiddenCases, catalogue }: PublicSuite): Promise<Buffer> {
  const { cases, extraPoints } = suite;
  const stored: z.infer<typeof storedSchema> = {
    format: 1,
    cases,
    hasDriver: suite.driver !== null,
    extraPoints,
    hiddenCases,
    // A mistake that no public case shows could never be named, and would only be a spoiler.
    signatures: (await catalogue()).filter(({ fails }) => fails.length > 0),
  };
  return gzipSync(encode(stored));
}

export function readSuite(root: string, id: string, lab: Lab): PublicSuite {
  const path = KIT_PATHS.suite(id);
  const driver = join(root, "labs", id, "driver.ts");
  try {
    const text = gunzipSync(readFileSync(join(root, path))).toString();
    const { cases, hasDriver, extraPoints, hiddenCases, signatures } = storedSchema.parse(
      decode(text),
    );
    const suite = { id, lab, driver: hasDriver ? driver : null, cases, extraPoints };
    return { suite, hiddenCases, catalogue: async () => signatures };
  } catch {
    throw new InputError(`${path} is missing or damaged: restore it from a fresh copy of the kit`);
  }
}
