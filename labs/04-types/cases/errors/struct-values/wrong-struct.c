// extensions: struct-values
struct a { int n; };
struct b { int n; };
struct a convert(struct b value) {
  convert(1); // error: incompatible-types
  return value; // error: incompatible-types
}
