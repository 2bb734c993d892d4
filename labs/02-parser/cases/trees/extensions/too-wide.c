// extensions: integers, floating
long long big; // error: long-long
long double precise; // error: long-double
