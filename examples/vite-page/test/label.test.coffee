import { expect, test } from 'vitest'
import { labelOf } from '../src/label'

test 'only one click is singular', ->
  expect([0, 1, 2].map labelOf).toEqual ['0 clicks', '1 click', '2 clicks']
