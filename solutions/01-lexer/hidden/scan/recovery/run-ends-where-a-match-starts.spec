token t = "aab"
// input: "aaaabaa"
// expect: ?=aa t=aab ?=aa
