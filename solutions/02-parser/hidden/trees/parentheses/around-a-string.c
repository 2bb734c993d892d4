char *marked = ("text"), plain[] = "text";
