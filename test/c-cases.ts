import { findCases } from "../grader/src/course/cases.ts";
import { listLabs, loadLabs } from "../grader/src/course/labs.ts";
import { ROOT } from "./support.ts";

const labs = await loadLabs({ folder: null }, listLabs({ folder: null }));

/** Every case file of the course once, however many labs borrow it. */
export const ALL_CASES = labs.flatMap(({ id, lab }) =>
  lab.parts.flatMap((part) =>
    [false, true].flatMap((hidden) =>
      findCases([ROOT], id, { ...part, borrows: [] }, hidden).map(({ file }) => ({
        ...file,
        hidden,
      })),
    ),
  ),
);

export const C_CASES = ALL_CASES.filter(({ path }) => path.endsWith(".c"));
