token t = "yes"
// input: "yeye"
// expect: ?=yeye
