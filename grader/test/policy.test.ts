import { expect, test } from "vitest";
import { markLab } from "../src/grading/policy.ts";

const due = new Date("2027-02-14T23:59Z");
const after = (days) => new Date(due.getTime() + days * 86_400_000);
const LATE_FLAG = { at: null, source: "Canvas", flag: "late" };

function mark({ days = 0, late = {}, ...given }) {
  const policy = {
    graceMinutes: 0,
    percentPerDay: 10,
    maxDays: null,
    maxSlipDays: null,
    flaggedDays: null,
  };
  const { score, working } = markLab({
    setting: { due, late: { ...policy, ...late } },
    zone: "UTC",
    raw: 80,
    submitted: { at: after(days).toISOString(), source: "a test" },
    slipDaysLeft: 0,
    deadlines: [],
    stated: [],
    adjustments: [],
    ...given,
  });
  return [score, working.slipDays];
}

test.each([
  ["on time", {}, [80, 0]],
  ["part of a day is a day", { days: 1.01 }, [64, 0]],
  ["slip days come first", { days: 3, slipDaysLeft: 2 }, [72, 2]],
  ["a lab may cap slip days", { days: 3, slipDaysLeft: 5, late: { maxSlipDays: 1 } }, [64, 1]],
  ["the penalty stops at everything", { days: 30 }, [0, 0]],
  ["the last day allowed", { days: 3, slipDaysLeft: 1, late: { maxDays: 2 } }, [64, 1]],
  ["past it, slip days are kept", { days: 4, slipDaysLeft: 1, late: { maxDays: 2 } }, [0, 0]],
  ["nor are they spent on a zero", { days: 1, slipDaysLeft: 1, raw: 0 }, [0, 0]],
  ["nor where lateness is free", { days: 1, slipDaysLeft: 1, late: { percentPerDay: 0 } }, [80, 0]],
  ["a penalty rounds down", { days: 1, raw: 33.39 }, [30.06, 0]],
  ["days add to a new date", { days: 4, deadlines: [{ due: after(2) }, { days: 1 }] }, [72, 0]],
  ["the instructor's time wins", { days: 5, stated: [{ at: after(1) }] }, [72, 0]],
  [
    "points come after the penalty",
    { days: 1, adjustments: [{ points: 0.1 }, { points: 0.2 }] },
    [72.3, 0],
  ],
  ["a mark stops at zero", { adjustments: [{ points: -99 }] }, [0, 0]],
  [
    "a set score ignores lateness",
    { days: 2, slipDaysLeft: 2, adjustments: [{ score: 50 }] },
    [50, 0],
  ],
  ["a grader fault stays unknown", { raw: null, adjustments: [{ points: 5 }] }, [null, 0]],
  ["LATE alone holds the mark", { submitted: LATE_FLAG }, [null, 0]],
  [
    "unless the course says what it means",
    { submitted: LATE_FLAG, late: { flaggedDays: 2 } },
    [64, 0],
  ],
  [
    "but not past an extension",
    { submitted: LATE_FLAG, late: { flaggedDays: 2 }, deadlines: [{ days: 1 }] },
    [null, 0],
  ],
])("%s", (_, given, expected) => {
  expect(mark(given)).toEqual(expected);
});
