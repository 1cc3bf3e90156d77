# Edit these while the dev server runs, and the page follows.
#declare* "TITLE" = 'Counter';
#declare* "STEP" = 1;
