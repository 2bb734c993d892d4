// An installed package has neither workspaces nor a lock file, so the root lists what they need.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support.ts";

const read = (path) => JSON.parse(readFileSync(join(ROOT, path), "utf8"));

test("the root has just the workspaces' dependencies, at the versions that are locked", () => {
  const { packages } = read("package-lock.json");
  const workspaces = Object.values(packages).filter(({ link }) => link);
  const needed = workspaces
    .flatMap(({ resolved }) => Object.keys(read(`${resolved}/package.json`).dependencies ?? {}))
    .filter((name) => !name.startsWith("@dragonet/"))
    .map((name) => [name, packages[`node_modules/${name}`]?.version]);
  expect(read("package.json").dependencies).toEqual(Object.fromEntries(needed));
});
