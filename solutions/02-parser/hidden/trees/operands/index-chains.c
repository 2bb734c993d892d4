int grid[2][3];
int f(int *i) {
  return grid[i[0]][i[1]--]; // reads as: return (grid[i[0]])[(i[1])--];
}
