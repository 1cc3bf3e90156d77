# With no annotations, a file still gives its inferred types to those that import it.
export counted = (count, noun) -> "#{count} #{noun}#{if count is 1 then '' else 's'}"
