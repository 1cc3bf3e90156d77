# A header holds declarations for the files that take it.
#declare* "COINS" = [50, 20, 10, 5, 2, 1];
#declare* "=frozen" = Object.freeze;
#alias* say = print
