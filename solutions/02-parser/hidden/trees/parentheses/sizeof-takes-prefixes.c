unsigned f(int *p) {
  return sizeof sizeof -(char)*p + 1; // reads as: return (sizeof(sizeof(-((char)(*p))))) + 1;
}
