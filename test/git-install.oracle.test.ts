// Installs the last commit from its git URL, which has npm build it first.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { shell } from "./installed.ts";
import { ROOT, scratch } from "./support.ts";

const { folder, write } = scratch();

test("installed from git, it makes a course, a kit, marks and a site, and compiles", async () => {
  await shell(folder, `npm install "git+file://${ROOT}"`);
  const dragonet = (line) => shell(folder, `npx dragonet ${line}`);
  await dragonet("init course --yes --lab 3");
  await dragonet("handout --course course --out kit");
  await shell(
    folder,
    "cp node_modules/dragonet/solutions/03-symbols/src/* kit/labs/03-symbols/src",
  );
  await dragonet("grade kit --course course --out marks");
  const { submissions } = JSON.parse(readFileSync(join(folder, "marks/results.json"), "utf8"));
  expect(submissions).toMatchObject([{ labs: [{ id: "03-symbols", score: 100 }] }]);
  await dragonet("site --course course --out public");
  expect(existsSync(join(folder, "public/site/labs/03-symbols.html"))).toBe(true);

  write("six.c", '#include <stdio.h>\nint main(void) { printf("%d\\n", 2 * 3); return 0; }\n');
  await dragonet("compile six.c -O -o six.s");
  expect([await dragonet("run six.c"), await dragonet("run six.s")]).toEqual(["6\n", "6\n"]);
});
