token t = "a"* | "b"
// expect: t matches ε aaa b
// expect: nothing matches ab ba bb
