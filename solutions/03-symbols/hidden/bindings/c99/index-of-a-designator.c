// extensions: c99
char key/*1*/[3];
int table[] = { [sizeof key/*1*/] = 1 };
int *loose = (int[]){ sizeof table };
