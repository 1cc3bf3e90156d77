# Presets
# A preset is JavaScript that the compiler runs at each match.
#declare "SQUARES" = ${
#  return JSON.stringify([1, 2, 3, 4, 5].map((n) => n * n));
#};

print SQUARES
