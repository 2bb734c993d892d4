// What the tests of the whole project share.

import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

export const ROOT = join(import.meta.dirname, "..");
export const BIN = join(ROOT, "bin/dragonet.cjs");

/** A folder that is removed after the test file, and a function that writes files in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "dragonet-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name, content) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { folder, write };
}

export function execute(program, args, { input = "", ...options } = {}) {
  return new Promise((resolve, reject) => {
    const child = execFile(
      program,
      args,
      { maxBuffer: 2 ** 28, ...options },
      (error, stdout, stderr) => {
        if (typeof error?.code === "string") reject(error);
        else resolve({ status: child.exitCode, stdout, stderr });
      },
    );
    child.stdin.on("error", () => {}).end(input);
  });
}

/** Runs the built command. */
export function dragonet(args, options) {
  return execute(process.execPath, [BIN, ...args], options);
}

export function filesUnder(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
}
