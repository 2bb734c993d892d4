import { readdirSync, readFileSync } from "node:fs";
import { seededRandom } from "@dragonet/harness/random";
import fc from "fast-check";
import { parserInput } from "../../inputs.ts";
import { generators } from "../staff/generators/index.ts";

const WORDS =
  `( ) [ ] { } , ; : ? . -> ... + - * ++ & ! = += < && x 1 "s" int char struct sizeof if else
  for do while return break case default goto const static typedef enum _Generic`.split(/\s+/);

/** The valid cases without headers, each with one token dropped, doubled, replaced or added. */
export function mutatedPrograms(count: number): string[] {
  const folder = new URL("../hidden/trees/", import.meta.url);
  const programs = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".c"))
    .sort()
    .map((name) => readFileSync(new URL(name, folder), "utf8"))
    .filter((text) => !text.includes("#include"))
    .map((text) => parserInput(text)[0].map((token) => token.text));
  const edit = fc.tuple(
    fc.constantFrom(...programs),
    fc.nat(),
    fc.nat(3),
    fc.constantFrom(...WORDS),
  );
  return fc
    .sample(edit, { seed: 7, numRuns: count, unbiased: true })
    .map(([words, n, how, word]) => {
      const at = n % words.length;
      const replacement = [[], [words[at], words[at]], [word], [word, words[at]]][how];
      return `${words.toSpliced(at, 1, ...replacement).join(" ")}\n`;
    });
}

/** Tokens in no order at all, one a line. */
export function tokenSoups(count: number): string[] {
  const word = fc.constantFrom(...WORDS, "size_t", "#include <stdio.h>");
  const soups = fc.sample(fc.array(word, { maxLength: 150, size: "max" }), {
    seed: 3,
    numRuns: count,
  });
  return soups.map((words, index) => (index % 2 ? "int f() {\n" : "") + words.join("\n"));
}

/** Cases from a topic's generators, which must give one in ten tries or fewer on average. */
export function drawnTexts(topic: string, count: number): string[] {
  const own = generators.filter((generator) => generator.topic === topic);
  const texts: string[] = [];
  for (let seed = 0; texts.length < count; seed++) {
    if (seed > 10 * count) throw new Error(`${topic} gives too few cases`);
    const text = own[seed % own.length].generate(seededRandom(`${topic} ${seed}`));
    if (text !== null) texts.push(text);
  }
  return texts;
}
