// Whether a value has a type. A value can be very deep, so this keeps its own stack.

import type { transforms } from "@dragonet/language";

type DataType = transforms.DataType;

export function hasType(
  value: transforms.DataValue,
  type: DataType,
  declarations: transforms.DataDeclaration[],
): boolean {
  const owners = new Map(
    declarations.flatMap((owner) => owner.constructors.map((made) => [made.name, { owner, made }])),
  );
  const work = [{ value, type }];
  for (let next = work.pop(); next; next = work.pop()) {
    const { value, type } = next;
    if (typeof value === "number") {
      if (type.name !== "Int") return false;
      continue;
    }
    const found = owners.get(value.name);
    if (found?.owner.name !== type.name) return false;
    for (const [index, field] of value.fields.entries()) {
      const declared = found.made.fields[index];
      if (!declared) return false;
      work.push({ value: field, type: instantiate(declared, found.owner.parameters, type.args) });
    }
  }
  return true;
}

function instantiate(type: DataType, parameters: string[], args: DataType[]): DataType {
  const argument = args[parameters.indexOf(type.name)];
  if (argument) return argument;
  return { name: type.name, args: type.args.map((arg) => instantiate(arg, parameters, args)) };
}
