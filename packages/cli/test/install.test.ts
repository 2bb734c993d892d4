import { existsSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { applyPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratch } from "../../../test/support.ts";
import { installKit, readKit } from "../src/kit/install.ts";

const { folder, write } = scratch();
const SOURCE = "labs/01-a/src/a.ts";

let kits = 0;
function newKit(files) {
  const name = `kit-${kits++}`;
  const root = join(folder, name);
  const install = (next) =>
    installKit(root, new Map(Object.entries(next).map(([p, t]) => [p, Buffer.from(t)])));
  install(files);
  return {
    root,
    install,
    write: (path, text) => write(`${name}/${path}`, text),
    read: (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : null),
  };
}

test("whatever the course does over a term, a student's text survives", () => {
  const version = fc.constantFrom(null, "one\n", "two\n");
  const only = (text) => (text === null ? {} : { [SOURCE]: text });
  const property = fc.property(version, fc.array(version, { maxLength: 4 }), (first, later) => {
    const kit = newKit(only(first));
    kit.write(SOURCE, "mine\n");
    for (const text of later) kit.install(only(text));
    expect(kit.read(SOURCE)).toBe("mine\n");
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("untouched files follow the course, whatever their line endings", () => {
  const kit = newKit({ [SOURCE]: "old\n", "references/a/b.ts": "x", "README.md": "hello" });
  kit.write(SOURCE, "old\r\n");
  rmSync(join(kit.root, "README.md"));
  expect(kit.install({ [SOURCE]: "new\n", "README.md": "hello" })).toMatchObject({
    added: ["README.md"],
    updated: [SOURCE],
    removed: ["references/a/b.ts"],
    kept: [],
  });
  expect(existsSync(join(kit.root, "references"))).toBe(false);
});

test("the course's changes to an edited file are patches that apply in turn", () => {
  const text = (top, bottom) => `${top}\n${"same\n".repeat(9)}${bottom}\n`;
  const kit = newKit({ [SOURCE]: text("given", "TODO") });
  kit.write(SOURCE, text("given", "solved"));
  expect(kit.install({ [SOURCE]: text("given", "TODO") }).kept).toEqual([]);
  expect(kit.install({ [SOURCE]: text("mended", "TODO") }).kept[0].advice).toContain("+mended");
  kit.install({ [SOURCE]: text("mended twice", "TODO") });
  const patches = ["patch", "2.patch"].map((ending) => kit.read(`updates/${SOURCE}.${ending}`));
  const merged = patches.reduce((mine, patch) => applyPatch(mine, patch), kit.read(SOURCE));
  expect(merged).toBe(text("mended twice", "solved"));
});

test("a source file that the student deleted stays deleted, and a link is not written through", () => {
  const kit = newKit({ [SOURCE]: "old", "README.md": "old" });
  for (const path of [SOURCE, "README.md"]) rmSync(join(kit.root, path));
  symlinkSync(write("elsewhere", "old"), join(kit.root, "README.md"));
  expect(kit.install({ [SOURCE]: "new", "README.md": "new" }).kept).toHaveLength(2);
  expect([kit.read(SOURCE), kit.read("README.md")]).toEqual([null, "old"]);
});

test("a folder of other things, a used kit and a path out of the kit are refused", () => {
  write("thesis/draft.txt", "");
  expect(() => installKit(join(folder, "thesis"), new Map())).toThrow("neither empty nor a kit");
  const kit = newKit({ [SOURCE]: "given" });
  expect([...readKit(kit.root).keys()]).toEqual([SOURCE]);
  kit.write(SOURCE, "a classmate's work");
  expect(() => readKit(kit.root)).toThrow("not a fresh kit");
  kit.write("kit/manifest.json", '{"format":1,"files":{"../outside":""}}');
  expect(() => kit.install({})).toThrow("damaged");
});
