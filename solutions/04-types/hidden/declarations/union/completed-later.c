// extensions: union
union cell later;
union cell { union cell *next; char small; };
union cell pool[3] = {&later}; // type: union cell [3]
