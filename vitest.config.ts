import { defineConfig } from "vitest/config";

// These weigh the labs' cases, and take as long as the rest together.
const LABS = ["test/every-lab.test.ts", "test/sample-class.test.ts"];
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
          exclude: [...exclude, "**/*.oracle.test.ts", ...LABS],
          ...patience,
        },
      },
      { test: { name: "labs", include: LABS, ...patience } },
      { test: { name: "oracles", include: ["**/*.oracle.test.ts"], exclude, ...patience } },
    ],
  },
});
