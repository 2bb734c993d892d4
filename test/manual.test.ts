import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { anchorOf } from "@dragonet/harness/hints";
import { expect, test } from "vitest";
import { linksOf } from "../site/src/markdown.ts";
import { ROOT } from "./support.ts";

const PAGES = readdirSync(join(ROOT, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);
const read = (path) => readFileSync(join(ROOT, path), "utf8");

function leadsSomewhere(page, link) {
  const [file, anchor] = link.split("#");
  const path = file ? join(dirname(page), file) : page;
  if (!existsSync(join(ROOT, path))) return false;
  const headings = anchor ? read(path).match(/(?<=^#+ ).+/gm) : [];
  return !anchor || headings.map(anchorOf).includes(anchor);
}

test.each(["README.md", ...PAGES])("every link in %s leads somewhere", (page) => {
  const links = linksOf(read(page)).filter((link) => !link.startsWith("https:"));
  expect(links.filter((link) => !leadsSomewhere(page, link))).toEqual([]);
});

test("the README lists every page", () => {
  expect(linksOf(read("README.md"))).toEqual(expect.arrayContaining(PAGES));
});
