struct late early; // type: struct late
struct late { char c; int n; };
struct late early;
