import { expect, test } from "vitest";
import { refuseUnportable } from "../src/handout/files.ts";

test.each([[["a/aux.c"]], [["a/what?.c"]], [["dot./a.c"]], [["a/Loop.c", "a/loop.c"]]])(
  "a kit cannot hold %j",
  (paths) => {
    expect(() => refuseUnportable(["a/const.c", "a/null.c"])).not.toThrow();
    expect(() => refuseUnportable(paths)).toThrow("Windows");
  },
);
