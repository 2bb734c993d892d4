int f(int a) {
  return f(f(f(f(a a, // error: syntax-error
    sizeof a),
    sizeof a),
    sizeof a),
    sizeof a);
}
