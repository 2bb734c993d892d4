token t = "yes"
// input: "yeyeyes"
// expect: ?=yeye t=yes
