/* Each kind of statement,
   once */
MAXIMISE: 3x + 2 * y - -z + 4 - w;   // with a constant
cap: 3 x + y + 2 >= 2 y - z - 8;
cap: <= 12;
-2 <= x - y + 1 <= 5;
single: 2 z <= 7;
8 >= x + w;
3 x <= 10;
4 >= -2 y >= -1e30;
int x;
bin z;
free w;
sec ;
