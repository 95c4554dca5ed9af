paritysol 7;
0 0 7;
1 1 1;
2 0;
7 0;
