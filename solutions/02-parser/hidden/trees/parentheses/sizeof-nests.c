unsigned f(int a) {
  return sizeof sizeof((char)a); // reads as: return sizeof(sizeof((char)a));
  return sizeof sizeof a; // reads as: return sizeof(sizeof(a));
}
