token n = [0-9]+
// input: "1?\n?\n23"
// expect: n=1 ?=?\n?\n n=23
// places: 1:1 1:2 3:1
