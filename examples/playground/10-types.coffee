# Types
# Annotations are accepted and erased.
using TYPES

interface Cup { name: string; ml: number }

enum Roast { Light, Dark }

function pour(cup: Cup, roast: Roast): string
  "#{cup.ml} ml of #{cup.name}, roast #{roast}"

mug: Cup := name: 'filter', ml: 250
print pour mug, Roast.Dark
