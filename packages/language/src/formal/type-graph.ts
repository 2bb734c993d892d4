// Type graphs: the declarations of a small Pascal-like language, for the study of equivalence.
//
// Each time a constructor is *written* it makes a node, so two occurrences of `^cell` are two
// nodes. A basic type and a type's name have one node each, however often they are written.

/** An index into `Graph.nodes`. */
export type NodeId = number;

export type Node =
  | { kind: "basic"; name: string }
  /** Every cycle passes through a name, and none through names alone. */
  | { kind: "name"; name: string; definition: NodeId }
  | { kind: "pointer"; to: NodeId }
  | { kind: "array"; low: number; high: number; element: NodeId }
  | { kind: "product"; parts: NodeId[] }
  | { kind: "record"; fields: { name: string; type: NodeId }[] }
  | { kind: "function"; from: NodeId; to: NodeId };

export interface Variable {
  name: string;
  /** The variables of one declaration, such as `q, r: ^cell`, share a node. */
  type: NodeId;
}

export interface Graph {
  nodes: Node[];
  variables: Variable[];
}

/** Whether two arrays need the same bounds, and two records the same field names, to be equal. */
export interface Switches {
  bounds: boolean;
  fieldNames: boolean;
}

export type Rule =
  | ({ kind: "structural" } & Switches)
  | { kind: "name" }
  | { kind: "declaration" }
  | { kind: "strict" };
