// values: 97 [68 69] []
char c = 'a', *s = "hi", *empty = "";
