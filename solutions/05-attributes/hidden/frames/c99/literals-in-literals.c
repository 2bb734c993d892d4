// extensions: c99
int f(char c) {
  int **rows = (int *[]){ (int[]){1}, (int[]){2, 3} };
  { char inner[3]; }
  return (char){c} + **rows;
}
