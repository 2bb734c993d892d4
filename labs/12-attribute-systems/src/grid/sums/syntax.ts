import { field, production } from "../../index.ts";

export const Num = production("Num", "Expr", { digits: field<number>() });
export const Add = production("Add", "Expr", { left: "Expr", right: "Expr" });
export const Mul = production("Mul", "Expr", { left: "Expr", right: "Expr" });
