// The site, the playground and a workbench in Chromium, served from below the server's root.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { listLabs } from "../grader/src/course/labs.ts";
import { browse, expectText, faultsOf, PATIENCE, PHONE } from "./browser.ts";
import { CORE, linkOf, MARKUP, writeCourse, writeLab, writeResults } from "./site-course.ts";
import { dragonet, ROOT, scratch } from "./support.ts";

const { folder, write } = scratch();
const open = browse(folder);
const LABS = listLabs({ folder: null });
const SITE = "out/site/";
const PLAYGROUND = `${SITE}playground/index.html`;

beforeAll(async () => {
  writeLab(write, "90-words");
  writeResults(write);
  const course = writeCourse(write, [...LABS, "90-words"]);
  const { status, stderr } = await dragonet([
    "site",
    "--out",
    join(folder, "out"),
    "--course",
    course,
  ]);
  expect(status, stderr).toBe(0);
});

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const tab = (page, name) => page.getByRole("tab", { name, exact: true }).click();
const row = (page, name) => page.getByRole("option", { name }).first();
const type = (page, text, label = "C source") =>
  page.getByRole("textbox", { name: label, exact: true }).fill(text);
const narration = (page) => page.locator(".narration");
const expectMarked = (page, expected) =>
  expect
    .poll(async () => (await page.locator(".editor .marked").allTextContents()).join(""), PATIENCE)
    .toBe(expected);

/** On a desktop in the light, and then on a phone in the dark. */
async function expectSound(page) {
  const desktop = page.viewportSize();
  expect(await faultsOf(page)).toEqual([]);
  await page.setViewportSize(PHONE.viewport);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await faultsOf(page)).toEqual([]);
  await page.setViewportSize(desktop);
  await page.emulateMedia({ colorScheme: "light" });
}

describe("the book", () => {
  test.each([
    `${SITE}index.html`,
    `${SITE}labs/07-mips.html`,
    `${SITE}reference/marking.html`,
    SITE + linkOf("student-a"),
    "out/staff/index.html",
    "out/staff/answers/90-words.html",
  ])("%s is accessible, and fits a phone", async (path) => {
    const page = await open(path);
    await page.locator("h1", { hasNotText: "Private" }).waitFor();
    await expectSound(page);
  });

  test("without JavaScript, it reads from cover to cover on a phone", async () => {
    const page = await open(`${SITE}index.html`, { ...PHONE, javaScriptEnabled: false });
    await page.locator(".lab-title").first().click();
    expect(await page.locator("figure svg").first().isVisible()).toBe(true);
    expect(await page.getByRole("button").count()).toBe(0);
    const chapters = await page
      .locator(".contents section:not(:first-child) > ul > li > a")
      .allTextContents();
    for (const title of chapters) {
      expect(await page.locator("h1").textContent()).toBe(title);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), title).toBe(
        PHONE.viewport.width,
      );
      if (title !== chapters.at(-1))
        await page.goto(await page.locator("[rel=next]").evaluate(({ href }) => href));
    }
    expect(chapters.length).toBeGreaterThan(12);
  });

  test("search leads to the section", async () => {
    const page = await open(`${SITE}reference/marking.html`);
    await page.keyboard.press("/");
    await page.keyboard.type("zeugm");
    await expectText(page.locator("dialog mark"), "zeugma");
    await page.keyboard.press("Enter");
    await page.waitForURL("**/out/site/labs/90-words.html#exercises");
  });

  test("a chosen theme lasts, and print is light and has no frame", async () => {
    const page = await open(`${SITE}index.html`);
    const ink = () => page.evaluate(() => getComputedStyle(document.body).color);
    const dark = await ink();
    await press(page, "Switch between light and dark");
    await page.reload();
    expect(await ink()).not.toBe(dark);
    await page.emulateMedia({ media: "print" });
    expect(await ink()).toBe(dark);
    expect(await page.locator("nav:visible, header:visible").count()).toBe(0);
  });
});

describe("a report", () => {
  test("leads with the score and what to fix, and keeps hidden cases to their topic", async () => {
    const page = await open(SITE + linkOf("student-a"));
    await expectText(page.locator(".total"), "74 / 200");
    await expectText(
      page.locator(".total + .next"),
      /lost 30 of 60.*--case "tokens\/numbers\/octal".*No case was run/,
    );
    const html = await page.content();
    expect(html).toMatch(/Extra credit: 4 \/ 10.*expected the value 8, but got 10/s);
    expect(html).not.toMatch(/unseen|a hidden (message|input)/);
    await page.getByRole("link", { name: "its section of the handout" }).click();
    await expectText(page.locator(":target"), /Numbers|tokens of C/);
  });

  test("opens with no other link", async () => {
    const [mine, key] = linkOf("student-a").split("#");
    const otherKey = linkOf(MARKUP).split("#")[1];
    for (const fragment of ["", `#${otherKey}`, `#${key.slice(0, -2)}`]) {
      const page = await open(SITE + mine + fragment);
      await expectText(page.locator(".notice"), "This link does not open this report");
      expect(await page.content()).not.toContain("student-a");
    }
  });

  test("keeps markup in a name, a message, logs and a source as text", async () => {
    for (const path of [
      SITE + linkOf(MARKUP),
      `out/staff/${linkOf(MARKUP)}`,
      "out/staff/index.html",
    ]) {
      const page = await open(path);
      await expectText(page.locator("main"), MARKUP);
      expect(await page.locator(".injected, main img").count()).toBe(0);
    }
  });
});

describe("the playground", () => {
  test("underlines mistakes as they are typed", async () => {
    const page = await open(PLAYGROUND);
    await type(page, "int main(void) { return totl; }");
    await expectText(page.locator(".problems"), /1:25 error.*totl/);
    await expectText(page.locator(".cm-lintRange-error"), "totl");
    await tab(page, "IR");
    await expectText(page.locator(".empty"), "needs a program without errors");
    await expectSound(page);
  });

  test("ties each view to the source, both ways", async () => {
    const page = await open(PLAYGROUND);
    for (const [view, name, source] of [
      ["Tokens", /keyword\s+while/, "while"],
      ["Tree", "binary %", "a % b"],
      ["Scopes", "variable rest", "restrest"],
      ["Types", "binary * : int", "5 * 12"],
      ["Attributes", "5 * 12 folds to 60", "5 * 12"],
      ["IR", /t\d+ % t\d+/, "int rest = a % b;"],
      ["Assembly", "mfhi", "int rest = a % b;"],
    ]) {
      await tab(page, view);
      await row(page, name).click();
      await expectMarked(page, source);
    }
    await page.locator(".cm-line", { hasText: "return a;" }).click();
    await expectText(
      page.getByRole("tabpanel").getByRole("option", { selected: true }).first(),
      "# line 9",
    );
    await tab(page, "Flow graph");
    await page.locator(".node", { hasText: "%" }).click();
    await expectMarked(page, "while (b != 0) {int rest = a % b;a = b;b = rest;");
    await expectSound(page);
  });

  test("steps through the parser and the attributes", async () => {
    const page = await open(PLAYGROUND);
    await tab(page, "Parser");
    await press(page, "Next token");
    await expectMarked(page, "int");
    await expectSound(page);
    await page.getByRole("slider").press("End");
    await expectText(narration(page), "accept");
    await tab(page, "Evaluation");
    await row(page, "function gcd").click();
    await expectText(
      narration(page),
      /synthesized size 16 of function gcd comes from peak 8.*peak 12/,
    );
    await expectSound(page);
  });

  test("runs a program with input, and steps it forwards and back", async () => {
    const page = await open(PLAYGROUND);
    await page.getByLabel("Example").selectOption("Recursion and input");
    await tab(page, "Run");
    await expectText(narration(page), "Ready");
    await page.locator(".cm-line", { hasText: "return 1;" }).click();
    await press(page, "To cursor");
    await page.getByLabel("Console input").fill("4");
    await page.keyboard.press("Enter");
    await expectMarked(page, "return 1;");
    expect(await page.locator(".frame", { hasText: "factorial" }).count()).toBe(4);
    await expectText(page.locator(".registers"), /\$a0\s+1\$/);
    await expectSound(page);
    await press(page, "Back");
    await expectMarked(page, "if (n <= 1)");
    await press(page, "Run");
    await press(page, "End input");
    await expectText(narration(page), "Exited with status 0");
    await expectText(page.locator(".console"), "A number? 4\n4! = 24\nAnother? ");
  });

  test("pauses an endless program, whose output stays text", async () => {
    const page = await open(PLAYGROUND);
    await type(
      page,
      `#include <stdio.h>\nint main(void) { puts(${JSON.stringify(MARKUP)}); for (;;); }`,
    );
    await tab(page, "Run");
    await press(page, "Run");
    await press(page, "Pause");
    await expectText(narration(page), "Paused at line 2");
    await expectText(page.locator(".console"), MARKUP);
    expect(await page.locator(".injected").count()).toBe(0);
  });

  test("a shared link keeps the program, the view and -O, even from a file", async () => {
    const page = await open(PLAYGROUND);
    await type(page, "int main(void) { int six = 6; return six * 7; } // é & #");
    await tab(page, "IR");

    await row(page, /t\d+ \* 7/).waitFor();
    await page.getByRole("checkbox").check();
    await press(page, "Share");
    const shared = await open(pathToFileURL(join(folder, PLAYGROUND)) + new URL(page.url()).hash);
    await row(shared, "return 42").waitFor();
    await expectText(shared.locator(".cm-content"), "// é & #");
    await tab(shared, "Run");
    await press(shared, "Run");
    await expectText(narration(shared), "Exited with status 42");
    await expectText(
      (await open(`${PLAYGROUND}#nonsense`)).locator(".toolbar"),
      "This link is damaged",
    );
  });

  test("says which stage is not released", async () => {
    const course = writeCourse(write, CORE.slice(0, 2), ["01-lexer"]);
    await dragonet(["site", "--out", join(folder, "early"), "--course", course]);
    const page = await open("early/site/playground/index.html");
    await row(page, /keyword\s+while/).waitFor();
    await tab(page, "Tree");
    await expectText(
      page.locator(".empty"),
      "The reference for lab 02-parser is not released yet.",
    );
    expect(await page.getByRole("checkbox").count()).toBe(0);
  });
});

describe("a workbench", () => {
  test.each(LABS.filter((id) => existsSync(join(ROOT, "solutions", id, "workbench.ts"))))(
    "of %s shows each view of its first example",
    async (id) => {
      const page = await open(`${SITE}playground/${id}.html`);
      await page.getByRole("tablist").waitFor();
      for (const view of await page.getByRole("tab").all()) {
        await view.click();
        await page.locator(".panels > *").first().waitFor();
      }
    },
  );

  test("draws figures, steps, and marks a problem", async () => {
    const page = await open(`${SITE}playground/90-words.html`);
    await expectText(page.locator("figure svg"), /one\s+two\s+three/);
    await type(page, `one ${MARKUP}`, "Words");
    await expectText(page.locator("figure svg"), 'class="injected">bold</b>');
    expect(await page.locator(".injected").count()).toBe(0);
    await type(page, "one", "Banned word");
    await expectText(page.locator(".cm-lintRange-error"), "one");
    await tab(page, "Steps");
    await press(page, "Step");
    await expectText(narration(page), "Read <img");
    await expectSound(page);
  });

  test("can be stopped, and outlives a crash", async () => {
    const page = await open(`${SITE}playground/90-words.html`);
    await page.locator("figure svg").waitFor();
    await page.getByLabel("Example").selectOption("Endless");
    await press(page, "Stop");
    await expectText(page.locator(".notice"), "stopped");
    await type(page, "crash", "Words");
    await expectText(page.locator(".notice"), "no chain today");
    await type(page, "one more", "Words");
    await expectText(page.locator("figure svg"), "more");
  });
});
