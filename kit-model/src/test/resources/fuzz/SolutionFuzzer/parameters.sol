% parameters
7 1; 2 0;