token t = [01]* "1" [01] [01] [01] [01] [01] [01]
// expect: t matches 1000000 0101111111
// expect: nothing matches 0111111 111111
