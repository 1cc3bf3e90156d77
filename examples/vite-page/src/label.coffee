export labelOf = (count) -> "#{count} click#{if count is 1 then '' else 's'}"
