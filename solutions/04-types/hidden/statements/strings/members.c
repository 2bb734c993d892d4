struct entry { char key[4]; char *text; } table[] = {"ab", "cd", {"efgh", "i"}}; // type: struct entry [2]
