int f(int a) {
  return (int)(char)(unsigned)a; // reads as: return (int)((char)((unsigned)a));
}
