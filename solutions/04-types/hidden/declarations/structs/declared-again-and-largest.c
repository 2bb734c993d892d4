struct big;
struct big;
struct big { char bytes[2147483647]; } *p; // type: struct big *
