// Reading and writing times in a course's zone. A form that could mean two moments is refused.

import { InputError } from "@dragonet/harness/files";
import { DateTime, IANAZone } from "luxon";

const NUMERIC =
  /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[ t]+(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([ap]m)? ?(z|utc|[+-]\d\d(?::?\d\d)?)?)?$/;

/** With the month in words, as Moodle and spreadsheets write it, the order is plain. */
const WORDED_DAYS = ["d MMMM yyyy", "d MMM yyyy", "MMMM d yyyy", "MMM d yyyy", "d-MMM-yyyy"];
const WORDED_TIMES = ["h:mm a", "H:mm", "h:mm:ss a", "H:mm:ss"];

export function isTimeZone(name: string): boolean {
  return IANAZone.isValidZone(name);
}

export function notATimeZone(name: unknown): string {
  return `"${name}" is not a time zone: use a name such as Europe/Paris or UTC`;
}

/** A day with no time means its last minute. */
export function parseTime(text: string, zone: string): Date {
  const plain = text.normalize("NFKC").replace(/\s+/g, " ").trim().toLowerCase();
  const [, year, month, day, hour = "23", minute = "59", second = "0", half, offset] =
    NUMERIC.exec(plain) ?? [];
  const clock = year
    ? DateTime.fromFormat(
        `${year} ${month} ${day} ${hour}:${minute}:${Number(second)}${half ?? ""}`,
        half ? "y M d h:mm:sa" : "y M d H:mm:s",
        { zone: "utc", locale: "en" },
      )
    : parseWorded(plain);
  if (!clock?.isValid || (half && Number(hour) > 12)) {
    throw new InputError(`"${text}" is not a time: write it year first, as in 2027-02-14 23:59`);
  }
  const time = clock.setZone(offset ? fixedZone(offset) : zone, { keepLocalTime: true });
  if (time.hour !== clock.hour || time.minute !== clock.minute) {
    throw new InputError(`"${text}" does not exist in ${zone}: the clocks go forward then`);
  }
  if (time.getPossibleOffsets().length > 1) {
    const example = time.toFormat("yyyy-MM-dd HH:mm ZZ");
    throw new InputError(`"${text}" happens twice in ${zone}: add an offset, as in ${example}`);
  }
  return time.toJSDate();
}

function fixedZone(offset: string): string {
  return /^[+-]/.test(offset) ? `utc${offset.replace(/(\d\d)(\d\d)/, "$1:$2")}` : "utc";
}

function parseWorded(text: string): DateTime | undefined {
  const bare = text.replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? |,| at(?= )/g, "");
  const timed = bare.includes(":") ? bare : `${bare} 23:59`;
  for (const day of WORDED_DAYS) {
    for (const time of WORDED_TIMES) {
      const clock = DateTime.fromFormat(timed, `${day} ${time}`, { zone: "utc", locale: "en" });
      if (clock.isValid) return clock;
    }
  }
  return undefined;
}

/** ISO 8601 with the zone's offset, so that a stored time reads as the class's clocks did. */
export function formatTime(time: Date, zone: string): string {
  return DateTime.fromJSDate(time, { zone }).setLocale("en").toFormat("yyyy-MM-dd'T'HH:mm:ssZZ");
}

/** Calendar days: the time of day stays the same when the clocks change. */
export function addDays(time: Date, days: number, zone: string): Date {
  return DateTime.fromJSDate(time, { zone }).plus({ days }).toJSDate();
}

/** Days or parts of one from `due` to `time`. Seconds are dropped: 23:59:59 meets 23:59. */
export function daysLate(due: Date, time: Date, graceMinutes: number, zone: string): number {
  const from = DateTime.fromJSDate(due, { zone }).startOf("minute");
  const to = DateTime.fromJSDate(time, { zone }).startOf("minute").minus({ minutes: graceMinutes });
  return Math.max(0, Math.ceil(to.diff(from, "days").days));
}
