struct late early; // expect: struct late
struct late { char c; int n; };
struct late early;
