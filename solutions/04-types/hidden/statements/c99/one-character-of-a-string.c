// extensions: c99
struct s { char text[4]; } s = { .text = "abc", .text[1] = 'x' };
