// extensions: c99
struct row { int cells[3]; } rows[] = { [1].cells[0 ? 1 : 2] = 7, [0] = { .cells = {1,}, }, };
