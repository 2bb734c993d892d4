// extensions: typedef, function-pointers
typedef void (*a)(int, int, int, int);
typedef void (*b)(a, a, a, a);
typedef void (*c)(b, b, b, b);
typedef void (*d)(c, c, c, c);
typedef void (**largest)(d, d, d, d);
typedef largest *over; // error: declarator-too-long
