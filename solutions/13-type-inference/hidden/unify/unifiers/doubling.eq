row(b, c, d) = row(a * a, b * b, c * c);
c = e;
// expect: unifier: b = a * a; c = (a * a) * (a * a); e = (a * a) * (a * a); d = ((a * a) * (a * a)) * ((a * a) * (a * a));
