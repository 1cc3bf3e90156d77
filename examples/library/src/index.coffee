import units from './units.yaml'

###* The seconds in a text such as `1h 30m`. ###
export function parseDuration(text)
  total = 0
  for part in text.trim().split /\s+/
    [, count, unit] = /^(\d+)([dhms])$/.exec(part) ? []
    throw new RangeError "'#{part}' is not a duration" unless unit
    total += count * units[unit]
  total

###* A number of seconds as such a text. ###
export function formatDuration(seconds)
  parts = for unit, size of units when seconds >= size
    count = seconds // size
    seconds %= size
    "#{count}#{unit}"
  parts.join(' ') or '0s'
