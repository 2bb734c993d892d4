token t = "re" ("" | "-") "do"
// expect: t matches redo re-do
// expect: nothing matches re--do re
