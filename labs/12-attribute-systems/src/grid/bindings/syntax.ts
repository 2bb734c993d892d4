import { field, production } from "../../index.ts";

export const Var = production("Var", "Expr", { name: field<string>() });
export const Let = production("Let", "Expr", { name: field<string>(), init: "Expr", body: "Expr" });
