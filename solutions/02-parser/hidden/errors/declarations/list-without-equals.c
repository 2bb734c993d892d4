int primes[3] {2, 3, 5}; // error: body-without-function
