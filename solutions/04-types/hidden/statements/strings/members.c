struct entry { char key[4]; char *text; } table[] = {"ab", "cd", {"efgh", "i"}}; // expect: struct entry [2]
