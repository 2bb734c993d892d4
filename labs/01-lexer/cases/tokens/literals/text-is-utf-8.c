// values: [c3 a9] [e9] [c3 a9]
char *typed = "é", *byte = "\xe9", *named = "\u00e9";
