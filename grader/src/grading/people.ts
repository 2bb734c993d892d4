// Whose work is whose: attempts are matched to the roster, and shared among groups.

import type { Course, Group, Ruling, Student } from "../course/course.ts";
import { Directory } from "../course/roster.ts";
import { heading } from "../course/sheet.ts";
import { type Attempt, compareTimes, earlier } from "./ledger.ts";

export interface Person extends Student {
  /** The course has a roster, and this is nobody on it. */
  unknown: boolean;
  /** Their own attempts and their groups'. */
  attempts: Attempt[];
  /** Their group in each lab. */
  groups: Map<string, string>;
}

export class People {
  private readonly byId = new Map<string, Person>();
  private readonly members = new Map<Group, Person[]>();
  private readonly groupsByName: Map<string, Group>;
  private readonly directory: Directory<Person>;

  constructor(
    private readonly course: Course,
    attempts: Attempt[],
  ) {
    this.groupsByName = new Map(course.groups.map((group) => [heading(group.name), group]));
    const roster = new Directory((course.roster ?? []).map((student) => this.add(student, false)));
    const owners = attempts.map((attempt) => {
      const named = this.groupNamedBy(attempt);
      const senders = named ? [] : attempt.senders.map((sender) => this.recognise(sender, roster));
      return { attempt, named, senders };
    });
    const known = course.roster ? roster : new Directory([...this.byId.values()]);
    for (const group of course.groups) {
      const members = group.members.map(
        (id) => known.find([id]) ?? this.add({ id, aliases: [] }, false),
      );
      this.members.set(group, members);
      for (const lab of group.labs ?? course.labs.map(({ id }) => id)) {
        for (const member of members) member.groups.set(lab, group.name);
      }
    }
    const groups = new Map([...this.members].map(([{ name }, members]) => [name, members]));
    for (const { attempt, named, senders } of owners) {
      const names = named
        ? [named.name]
        : senders.flatMap((one) => one.groups.get(attempt.lab) ?? []);
      const partners = names.flatMap((name) => groups.get(name) ?? []);
      for (const person of new Set([...senders, ...partners])) person.attempts.push(attempt);
    }
    this.directory = course.roster ? roster : new Directory([...this.byId.values()]);
  }

  /** In order of id. */
  get all(): Person[] {
    return [...this.byId.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  /** The person that an attempt's sender was taken to be. */
  recognised(sender: Student): Person {
    return this.recognise(sender, this.directory);
  }

  /** Whom an entry of course.yaml is about. */
  subjectsOf({ student }: Ruling): Person[] {
    const group = this.groupsByName.get(heading(student));
    if (group) return this.members.get(group) ?? [];
    const person = this.directory.find([student]);
    return person ? [person] : [];
  }

  /** Gradescope lists the members instead, under names that they may have chosen themselves. */
  private groupNamedBy({ lab, senders, origin }: Attempt): Group | undefined {
    if (origin.kind === "gradescope") return undefined;
    return senders
      .flatMap(({ id, name = id }) => [id, name])
      .map((name) => this.groupsByName.get(heading(name)))
      .find((group) => group && (group.labs?.includes(lab) ?? true));
  }

  private recognise(sender: Student, roster: Directory<Person>): Person {
    const enrolled = roster.identify(sender);
    // A stranger's number must not land on the record of the student who has it on the roster.
    const taken = this.course.roster !== null && this.byId.get(sender.id)?.unknown === false;
    const id = taken ? `${sender.id} (${sender.name})` : sender.id;
    const person = enrolled ?? this.add({ ...sender, id }, this.course.roster !== null);
    person.aliases = [...new Set([...person.aliases, ...sender.aliases])];
    person.email ??= sender.email;
    return person;
  }

  private add(student: Student, unknown: boolean): Person {
    const person = this.byId.get(student.id) ?? {
      ...student,
      unknown,
      attempts: [],
      groups: new Map(),
    };
    this.byId.set(person.id, person);
    return person;
  }
}

/** The attempt that counts: the latest with code. If no order is known, none is picked blindly. */
export function latestAttempt(attempts: Attempt[]): Attempt | undefined {
  const order = (a: Attempt, b: Attempt): number => compareTimes(a, b) || a.run - b.run;
  const readable = attempts.filter(({ code }) => code);
  const latest = (readable.length > 0 ? readable : attempts).toSorted(order).at(-1);
  if (!latest?.code) return latest;
  const rival = readable.find((other) => other.code !== latest.code && order(other, latest) === 0);
  if (!rival) {
    const first = readable.filter(({ code }) => code === latest.code).reduce(earlier);
    const unread = attempts.find(
      (other) => other.failure && other.failure.status !== "missing" && order(other, latest) >= 0,
    );
    return { ...first, failure: unread?.failure };
  }
  const names = `${rival.origin.name} and ${latest.origin.name}`;
  const problem = `${names} differ, and nothing says which came later: grade the one that counts alone, with --student`;
  return {
    ...latest,
    code: undefined,
    verdicts: undefined,
    failure: { status: "unreadable", problem },
  };
}
