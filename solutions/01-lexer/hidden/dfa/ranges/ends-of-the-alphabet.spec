token t = [^] "a" | "\u0000" "b" | "\uffff" "c"
// expect: t matches \u0000a \u0000b \uffffa \uffffc
// expect: nothing matches \u0001b \ufffec
