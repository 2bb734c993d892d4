import { expectedDiagnostics } from "@dragonet/harness/lab/internal";
import { seededRandom } from "@dragonet/harness/random";
import { expect, test } from "vitest";
import staff from "../staff.ts";

test.each(staff.generators)(
  "the reference agrees with what drawn $topic cases say",
  (generator) => {
    const preparer = staff.preparers.find(({ part }) => generator.topic.startsWith(`${part}/`));
    const texts = Array.from({ length: 40 }, (_, seed) =>
      generator.generate(seededRandom(`${seed}`)),
    );
    const files = texts.filter(Boolean).map((text) => ({ path: `drawn${generator.ending}`, text }));
    expect(files.length).toBeGreaterThan(30);
    for (const file of files) {
      expect(() => preparer.prepare(file), file.text).not.toThrow();
      expect(expectedDiagnostics(file).length).toBeLessThanOrEqual(1);
    }
  },
);
