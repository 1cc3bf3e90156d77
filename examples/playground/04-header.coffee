# Headers
# These words are declared in the second tab.
#include ./main.h.coffee

announce "The answer is #{ANSWER}."
