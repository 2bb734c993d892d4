// A course: which labs it sets, when, and how they count.

import { EXTENSIONS, type Extension } from "@dragonet/language";

export interface Course {
  title: string;
  /** Holds course.yaml, and any `labs/` and `solutions/` of its own. Null for the built-in course. */
  folder: string | null;
  /** What report keys come from. The built-in course keeps one in the output folder instead. */
  secret: string | null;
  /** An IANA name, in which dates are read and shown. */
  timeZone: string;
  labs: LabSetting[];
  /** An extension that is absent is off, and no case uses it. */
  extensions: Partial<Record<Extension, "required" | "extra">>;
  /** What a lab's extra-credit cases are worth together, as a percentage of its points. */
  extraCredit: number;
}

export interface LabSetting {
  id: string;
  /** Its share of the course's total, relative to the other labs' weights. */
  weight: number;
  due: Date | null;
  /** Whether reports show hidden cases in full. A date in course.yaml is compared with now. */
  hiddenReleased: boolean;
  /** Whether the kit and the site may carry its reference. Likewise. */
  referenceReleased: boolean;
}

export function withEveryExtension(course: Course): Course {
  const required = EXTENSIONS.map((name) => [name, "required" as const]);
  return { ...course, extensions: Object.fromEntries(required) };
}
