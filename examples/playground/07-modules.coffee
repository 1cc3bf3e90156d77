# Modules
import { basename } from 'node:path'

pub unit = 'ml'

pub function label(path)
  basename path, '.coffee'

print label('recipes/mocha.coffee'), unit
