import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { commentsLabelled } from "@dragonet/harness/lab";
import { afterAll, expect, test } from "vitest";
import { generators } from "../staff/generators/index.ts";
import { drawn } from "./drawn.ts";

const folder = mkdtempSync(join(tmpdir(), "attributes-"));
afterAll(() => rmSync(folder, { recursive: true }));

const casesOf = (topic, seeds) =>
  drawn(
    generators.find((generator) => generator.topic === topic),
    seeds,
  );

/** Compiles `0.c`, `1.c` and so on in one run, and returns the `file:line` of each error. */
function compile(texts, mode) {
  const names = texts.map((text, index) => {
    writeFileSync(join(folder, `${index}.c`), text);
    return `${index}.c`;
  });
  const flags = ["-std=c17", "-pedantic-errors", "-fsigned-char", "-fno-zero-initialized-in-bss"];
  const { error, stderr } = spawnSync("mipsel-linux-gnu-gcc", [...flags, mode, ...names], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  if (error) throw error;
  return [...new Set([...stderr.matchAll(/^(\S+:\d+):\d+: error/gm)].map(([, place]) => place))];
}

test("gcc accepts the drawn programs, and refuses just the lines with a planted error", () => {
  const texts = generators
    .filter(({ ending }) => ending === ".c")
    .flatMap(({ topic }) => casesOf(topic, topic === "statics/errors" ? 100 : 4));
  const planted = texts.flatMap((text, index) =>
    commentsLabelled("error", { text }).map(({ line }) => `${index}.c:${line}`),
  );
  expect(planted).toHaveLength(100);
  expect(compile(texts, "-fsyntax-only")).toEqual(planted);
});

test("the drawn addresses are gcc's", () => {
  const texts = casesOf("statics/addresses", 30);
  expect(compile(texts, "-S")).toEqual([]);
  for (const [index, text] of texts.entries()) {
    const assembly = readFileSync(join(folder, `${index}.s`), "utf8");
    const words = [...assembly.matchAll(/^p\d+:\n\t\.word\t(\S+)/gm)].map(([, word]) => `&${word}`);
    const stated = commentsLabelled("static", { text }).map((each) => each.text.replace(/ /g, ""));
    expect(stated, text).toEqual(words);
  }
});
