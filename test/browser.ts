// Debian's Chromium, and a server for it to read from. Every page is watched for console errors and
// for requests to anywhere else, and a test that causes one fails.

import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

export const PHONE = { viewport: { width: 360, height: 740 }, colorScheme: "dark" };
/** Only to stop a wait that will never end. */
export const PATIENCE = { timeout: 30_000 };

function findChromium() {
  const found = process.env.PATH.split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!found) throw new Error("chromium is not on PATH");
  return found;
}

/** Gives a function that opens a path under `folder`, or a whole address. */
export function browse(folder) {
  const server = createServer(sirv(folder, { dev: true }));
  let browser = null;
  let trouble = [];
  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const seen = trouble;
    trouble = [];
    expect(seen).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });
  return async (path, options = {}) => {
    const origin = `http://127.0.0.1:${server.address().port}/`;
    const page = await browser.newPage(options);
    page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("response", (response) => response.status() >= 400 && trouble.push(response.url()));
    page.context().on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(origin) && !/^(blob|data|file):/.test(url)) trouble.push(url);
    });
    await page.goto(new URL(path, origin).href);
    return page;
  };
}

/** Axe's serious findings, and whether the page is wider than its window. */
export async function faultsOf(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ["violations"], preload: false });
    const serious = violations
      .filter(({ impact }) => ["serious", "critical"].includes(impact))
      .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
    const { scrollWidth, clientWidth } = document.documentElement;
    return scrollWidth > clientWidth ? [...serious, "it scrolls sideways"] : serious;
  });
}

/** Waits until the element's text has `expected` in it. */
export function expectText(locator, expected) {
  return expect.poll(() => locator.textContent(), PATIENCE).toMatch(expected);
}
