# Phantom syntax
# The compiler swaps these words. See the Expansion tab.
#declare "whenever" = if;
#alias says = console.log

whenever 2 > 1
  says 'Two is still more than one.'

# A declarator passes a value through a function.
#declare "=frozen" = Object.freeze;
frozen origin = x: 0, y: 0
says Object.isFrozen origin
