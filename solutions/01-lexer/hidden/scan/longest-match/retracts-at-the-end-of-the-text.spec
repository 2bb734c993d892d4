token minus = "-"
token arrow = "--->"
// input: "--->---"
// expect: arrow=---> minus=- minus=- minus=-
