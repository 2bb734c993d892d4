// A folder of finished work. Every file can be made again, so one that is missing or damaged is
// only a miss.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { decode, encode } from "@dragonet/harness/wire";
import writeFileAtomic from "write-file-atomic";
import type { z } from "zod";

export class Cache {
  constructor(readonly folder: string) {}

  read<T>(path: string, schema: z.ZodType<T>): T | undefined {
    try {
      return schema.parse(decode(readFileSync(join(this.folder, path), "utf8")));
    } catch {
      return undefined;
    }
  }

  write(path: string, value: unknown): void {
    const target = join(this.folder, path);
    // It holds the hidden cases.
    mkdirSync(dirname(target), { recursive: true, mode: 0o700 });
    writeFileAtomic.sync(target, encode(value), { fsync: false });
  }

  /** Drops what has been superseded. */
  keepOnly(subfolder: string, kept: string): void {
    const folder = join(this.folder, subfolder);
    for (const name of existsSync(folder) ? readdirSync(folder) : []) {
      if (name !== kept) rmSync(join(folder, name), { recursive: true, force: true });
    }
  }
}
