char exact[3] = "abc"; // static: "abc"
char roomy[8] = "ab"; // static: "ab"
char rows[2][3] = {"x", {'y', 0, 'z'}}; // static: "x", 121, 0, 122
