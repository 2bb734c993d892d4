token lt = "<"
token le = "<="
token eq = "="
token ne = "<>"
token gt = ">"
token ge = ">="
// input: "<=<><>=>=<"
// expect: le=<= ne=<> ne=<> eq== ge=>= lt=<
