// Saving a counterexample in Chromium, from pages that are opened as files.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { reportAddress, reportLink } from "../site/src/reports/seal.ts";
import { browse, expectText, faultsOf, PHONE } from "./browser.ts";
import { SECRET, SKIPS_NEGATIVES, summingCourse } from "./summing-course.ts";
import { dragonet } from "./support.ts";

const { folder, places, submit, grade, labOf } = summingCourse();
const open = browse(folder);
const fileAt = (path) => pathToFileURL(join(folder, path)).href;
const REPORT = `${fileAt("out/site")}/${reportLink(reportAddress(SECRET, "skips"))}`;
const saved = () => labOf("out", "skips").counterexamples[0].file;

beforeAll(async () => {
  submit("skips", SKIPS_NEGATIVES);
  await grade("out");
  await dragonet(["export", "feedback", ...places("out"), "--to", join(folder, "feedback.html")]);
});

test.each([
  ["the report", REPORT],
  ["the staff's copy", fileAt(`out/staff/${reportAddress(SECRET, "skips").page}`)],
  ["exported feedback", fileAt("feedback.html")],
])("%s gives the file, and fits a phone", async (_, address) => {
  const page = await open(address, PHONE);
  const started = page.waitForEvent("download");
  await page.getByRole("link", { name: /^Download/ }).click();
  const download = await started;
  const text = readFileSync(await download.path(), "utf8");
  expect({ name: download.suggestedFilename(), text }).toEqual(saved());
  await page.getByText("The file's text").click();
  expect(await faultsOf(page)).toEqual([]);
});

test("the button copies it", async () => {
  const page = await open(REPORT, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.getByRole("button", { name: "Copy its text" }).click();
  await expectText(page.locator(".copy"), "Copied");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(saved().text);
});

test("without a clipboard, the button selects it", async () => {
  const page = await open(REPORT);
  await page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await page.getByRole("button", { name: "Copy its text" }).click();
  await expectText(page.locator(".copy"), "Selected");
  expect(await page.evaluate(() => getSelection().toString().trim())).toBe(saved().text.trim());
});
