// Runs beside your code, and turns what it does into data for the judges.

import { required, type ScopedTable, type ScopeId, type TableOperation } from "@dragonet/language";

/** Hashes every name twice, the second time in reverse order. */
function hash(
  hashName: (name: string) => number,
  names: string[],
): { first: number[]; again: number[] } {
  const hashAll = (list: string[]): number[] => list.map((name) => hashName(name));
  return { first: hashAll(names), again: hashAll(names.toReversed()).reverse() };
}

/** Runs a script. Gives an answer for each question in it, with labels in place of scope ids. */
function table(createTable: () => ScopedTable, script: TableOperation[]): string[] {
  const table = createTable();
  const ids = new Map<string, ScopeId>();
  const labels = new Map<ScopeId | null, string>([[null, "none"]]);
  const note = (label: string, id: ScopeId): void => {
    ids.set(label, id);
    labels.set(id, label);
  };
  const idOf = (label: string): ScopeId => required(ids.get(label), `scope ${label}`);
  const labelOf = (id: ScopeId | null): string => labels.get(id) ?? `an unknown scope, ${id}`;
  note("file", table.home("ordinary"));

  const answers: string[] = [];
  for (const step of script) {
    switch (step.op) {
      case "enter":
        note(step.label, table.enter(step.kind));
        break;
      case "leave":
        table.leave();
        break;
      case "reopen":
        table.reopen(idOf(step.label));
        break;
      case "declare":
        table.declare(step.space, step.name, step.symbol);
        break;
      case "lookup":
        answers.push(String(table.lookup(step.space, step.name)));
        break;
      case "local":
        answers.push(String(table.lookupLocal(step.space, step.name)));
        break;
      case "home":
        answers.push(labelOf(table.home(step.space)));
        break;
      case "describe": {
        const scope = table.scopes().find(({ id }) => id === idOf(step.label));
        answers.push(scope ? `${scope.kind} in ${labelOf(scope.parent)}` : "no such scope");
        break;
      }
      default:
        step satisfies never;
    }
  }
  return answers;
}

export const drivers = { hash, table };
