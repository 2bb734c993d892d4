import { defineConfig } from "vitest/config";

const EVERY_LAB = "test/every-lab.test.ts";
const exclude = ["**/node_modules/**", "out/**"];
// Timeouts only stop a hung run. Speed is measured by `npm run bench`, never by a test.
const patience = { testTimeout: 300_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    // Most tests wait on a child process, so no core is kept back for vitest itself.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          name: "unit",
          include: ["**/*.test.ts"],
          exclude: [...exclude, "**/*.oracle.test.ts", EVERY_LAB],
          ...patience,
        },
      },
      { test: { name: "labs", include: [EVERY_LAB], ...patience } },
      { test: { name: "oracles", include: ["**/*.oracle.test.ts"], exclude, ...patience } },
    ],
  },
});
