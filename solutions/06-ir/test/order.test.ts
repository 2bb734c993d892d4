// The handout promises that a part needs none of the tasks that it lists under later parts.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { seededRandom } from "@dragonet/harness/random";
import lab from "@dragonet/labs/06-ir/lab";
import { build } from "esbuild";
import { expect, test } from "vitest";
import staff from "../staff.ts";

const SOLUTION = fileURLToPath(new URL("..", import.meta.url));
const LAB = join(SOLUTION, "../../labs/06-ir");
const TASK = /\/\/ #region task (\w+)\n.*?\/\/ #endregion/gs;

const read = (path) => readFileSync(path, "utf8");

/** The handout's list of tasks, up to the heading of the part after this one. */
function tasksUpTo(index) {
  const [, tasks] = read(join(LAB, "README.md")).split("<!-- parts -->");
  return tasks
    .split(/^## /m)[0]
    .split(/^### Part /m)
    .slice(1, index + 2)
    .join("");
}

async function lowerWithOnly(tasks) {
  const leaveOut = (region, name) =>
    tasks.includes(`\`${name}\``) ? region : `throw new Error("needs ${name}");`;
  const setup = (bundler) =>
    bundler.onLoad({ filter: /06-ir.src/ }, ({ path }) => ({
      contents: read(path).replace(TASK, leaveOut),
      loader: "ts",
    }));
  const { outputFiles } = await build({
    entryPoints: [join(SOLUTION, "src/index.ts")],
    bundle: true,
    write: false,
    globalName: "stage",
    plugins: [{ name: "leave-out-tasks", setup }],
  });
  return new Function(`${outputFiles[0].text}; return stage.lower;`)();
}

function casesOf(part) {
  return [join(LAB, "cases", part), join(SOLUTION, "hidden", part)]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => path.endsWith(".c"))
    .map((path) => {
      const [input, output] = ["in", "out"]
        .map((extension) => path.replace(/c$/, extension))
        .map((beside) => (existsSync(beside) ? read(beside) : undefined));
      return { path, text: read(path), input, output };
    });
}

function generatedCases(part) {
  return staff.generators
    .filter(({ topic, extensions = [] }) => topic.startsWith(`${part}/`) && extensions.length === 0)
    .flatMap(({ topic, generate }) =>
      [1, 2, 3, 4].map((n) => ({ path: `${topic} ${n}`, text: generate(seededRandom(`${n}`)) })),
    )
    .filter(({ text }) => text !== null);
}

test.each(lab.parts.map(({ id }, index) => [id, index]))("%s", async (id, index) => {
  const lower = await lowerWithOnly(tasksUpTo(index));
  const files = [...casesOf(id), ...generatedCases(id)];
  const failures = files.flatMap((file) => {
    const { args, expected } = staff.preparers[index].prepare(file);
    try {
      const { verdict } = lab.parts[index].judge(lower(...args), expected);
      return verdict === "passed" ? [] : `${file.path}: ${verdict}`;
    } catch (error) {
      return `${file.path}: ${error.message}`;
    }
  });
  expect(files).not.toEqual([]);
  expect(failures).toEqual([]);
});
