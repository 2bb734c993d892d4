// extensions: const, enum, floating
const double ratio; // type: const double
const double ratio;
enum e { A };
const enum e choice; // type: const enum e
const enum e choice;
