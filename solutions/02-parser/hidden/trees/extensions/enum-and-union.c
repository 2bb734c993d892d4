enum colour { RED, GREEN = RED + 2, }; // error: needs-extension
union word { int whole; char bytes[4]; }; // error: needs-extension
