# A star lets a declaration leave its file.
#declare* "ANSWER" = 42;
#alias* announce = print
