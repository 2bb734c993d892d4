// The main job: grade the sample class, and read the results and the site as their users would.

import { createDecipheriv } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { writeSampleClass } from "../scripts/sample-class.ts";
import { dragonet, filesUnder, scratch } from "./support.ts";

const { folder } = scratch();
const out = join(folder, "out");
const read = (path) => readFileSync(path, "utf8");
let run = {};
let records = {};

beforeAll(async () => {
  await writeSampleClass(join(folder, "class"));
  run = await dragonet(["grade", join(folder, "class"), "--out", out]);
  expect(run.status, run.stderr).toBe(0);
  const list = filesUnder(join(out, "results/submissions")).map((path) => JSON.parse(read(path)));
  records = Object.fromEntries(list.map((record) => [record.id, record]));
}, 900_000);

const casesOf = (record) =>
  record.labs.flatMap((lab) =>
    lab.parts.flatMap((part) => part.topics.flatMap((topic) => topic.cases)),
  );

function openReport(id) {
  const row = read(join(out, "staff/index.html"))
    .split("<tr")
    .find((text) => text.includes(`>${id}<`) && text.includes("private link"));
  const [, page, key] = /site\/(reports\/\w+\.html)#(\w+)/.exec(row);
  const bytes = Buffer.from(
    /data-sealed="([^"]+)"/.exec(read(join(out, "site", page)))[1],
    "base64",
  );
  const decipher = createDecipheriv("aes-256-gcm", Buffer.from(key, "hex"), bytes.subarray(0, 12));
  decipher.setAuthTag(bytes.subarray(-16));
  return gunzipSync(
    Buffer.concat([decipher.update(bytes.subarray(12, -16)), decipher.final()]),
  ).toString();
}

test.each([
  ["sample-perfect", "AAAAAAA", null],
  ["sample-skeleton", "0000000", "not-implemented"],
  ["sample-half-done", "AAAAAp0", "not-implemented"],
  ["sample-associativity", "ApAAAAA", "wrong-result"],
  ["sample-clobbered-register", "AAAAAAp", "convention-broken"],
  ["sample-endless-loop", "AAAAApA", "out-of-time"],
  ["sample-syntax-error", "AA0AAAA", "did-not-build"],
  ["sample-crash", "AAAAApA", "threw"],
  ["sample-scanner-slips", "pAAAAAA", "wrong-result"],
  ["sample-several-slips", "pApAApp", "program-fault"],
])("%s earns All, part or 0 of each lab: %s", (id, pattern, verdict) => {
  const { format, submissions } = JSON.parse(read(join(out, "results.json")));
  const { status, labs } = submissions.find((submission) => submission.id === id);
  const letters = labs.map(({ score, max }) => (score === max ? "A" : score === 0 ? "0" : "p"));
  expect([format, status, letters.join("")]).toEqual([1, "graded", pattern]);
  expect(casesOf(records[id]).map((item) => item.verdict)).toContain(verdict ?? "passed");
  expect(run.stdout).toContain(id);
});

test("the run says how it was isolated and where the site is", () => {
  expect(run.stderr).toContain("Isolation:");
  expect(run.stdout).toContain(join(out, "site", "index.html"));
});

test("the public site names no student and no hidden case", () => {
  for (const path of filesUnder(join(out, "site"))) {
    expect(path + read(path)).not.toMatch(/sample-(perfect|skeleton|crash)|\/hidden\/\w+\//);
  }
});

test("a student's report has public failures in full and hidden ones by topic", () => {
  const report = openReport("sample-several-slips");
  const failed = casesOf(records["sample-several-slips"]).filter(({ detail }) => detail);
  expect(new Set(failed.map(({ hidden }) => hidden)).size).toBe(2);
  for (const { hidden, detail } of failed)
    expect(report.includes(detail.path), detail.path).toBe(!hidden);
});

test("every link on every page leads somewhere on the site", () => {
  const pages = filesUnder(out).filter((path) => path.endsWith(".html"));
  const broken = pages.flatMap((page) =>
    [
      ...read(page).matchAll(/<\w+ [^>]*?(?:href|src)="(?!data:|https:)([^"#]*)#?([^"]*)"/g),
    ].flatMap(([link, file, fragment]) => {
      const target = file ? join(dirname(page), file) : page;
      const anchored =
        !fragment ||
        file.includes("reports/") ||
        (existsSync(target) && read(target).includes(`id="${fragment}"`));
      return existsSync(target) && anchored ? [] : `${page}: ${link}`;
    }),
  );
  expect(pages.length).toBeGreaterThan(30);
  expect(broken).toEqual([]);
});

test("writing the site again keeps every student's link", async () => {
  const before = read(join(out, "staff/index.html"));
  expect((await dragonet(["site", "--out", out])).status).toBe(0);
  expect(read(join(out, "staff/index.html"))).toBe(before);
  expect(openReport("sample-perfect")).toContain("700 / 700");
});
