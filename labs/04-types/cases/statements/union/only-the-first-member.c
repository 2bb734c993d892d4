// extensions: union
union word { char first; int whole; } a = {65}, pair[] = {1, 2};
