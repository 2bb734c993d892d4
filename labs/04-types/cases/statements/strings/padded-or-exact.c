char roomy[8] = "abc";
char exact[3] = "abc";
