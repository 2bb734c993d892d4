int line = __LINE__; // error: predefined-name
