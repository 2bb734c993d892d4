import { production } from "../../index.ts";

export const Less = production("Less", "Expr", { left: "Expr", right: "Expr" });
export const If = production("If", "Expr", { test: "Expr", yes: "Expr", no: "Expr" });
