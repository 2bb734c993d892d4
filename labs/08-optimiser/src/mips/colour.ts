// Graph colouring, after Chaitin and Briggs.
//
// A node with fewer neighbours than there are registers can always be coloured last, so it is set
// aside, which may free others. When none is left, the cheapest to spill is set aside anyway, in
// the hope that some of its neighbours will share a register.

import { notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";

export function colour({ registers, nodes }: tac.ColouringProblem): tac.Colouring {
  // TODO colour
  // Set the nodes aside one by one, and then colour them in the opposite order. A neighbour that
  // is a register's name rules that register out. Among the registers that are free, prefer one
  // that saves a copy, and then the earliest.
  throw notImplemented("colour");
}
