// The dashboard, the feedback page and the similarity pages, as Chromium shows them.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { GIVEN, WORKLIST } from "../grader/test/similar-code.ts";
import { browse, faultsOf, PHONE } from "./browser.ts";
import { doublingCourse } from "./doubling-course.ts";
import { dragonet } from "./support.ts";

const { folder, submit, grade } = doublingCourse();
const out = join(folder, "out");
const open = browse(out);
const MARKUP = "<img src=x onerror=alert(1)>";

beforeAll(async () => {
  const slip = `export const double = (n) => { if (n < 3) throw new Error("${MARKUP}"); return 2 * n; };`;
  const code = [slip, GIVEN.replace(/^(import|export const double).*/gm, ""), ...WORKLIST];
  for (const id of ["ann", MARKUP]) submit(id, code.join("\n"));
  expect((await grade("out")).status).toBe(0);
  for (const args of [["similarity"], ["export", "feedback", "--to", join(out, "feedback")]]) {
    expect((await dragonet([...args, "--out", out])).status).toBe(0);
  }
});

test.each(
  [
    "staff/index.html#lab-90-double",
    "staff/similarity/index.html",
    "staff/similarity/90-double-1.html",
    "feedback/ann.html",
  ].flatMap((path) => [
    [path, "a desktop", {}],
    [path, "a phone", PHONE],
  ]),
)("%s is sound on %s, and shows markup as text", async (path, _device, options) => {
  const page = await open(pathToFileURL(out).href.concat("/", path), options);
  expect(await page.locator("main").innerText()).toContain(MARKUP);
  expect(await page.locator("main img").count()).toBe(0);
  expect(await faultsOf(page)).toEqual([]);
});
