import { map } from '../std/collections.js';
import { typef, typei, typeis, typex } from '../std/types.js';
import { packageOf } from './package.js';
import { bool, float, int, long, num, str, typedef } from './types/converters.js';
import { macro, proto } from './types/macros.js';
import { match } from './types/match.js';
import { const_rec, signat } from './types/records.js';
import { struct } from './types/struct.js';

export const types = packageOf({
  int,
  float,
  num,
  str,
  bool,
  long,
  typedef,
  typef,
  typeis,
  typei,
  typex,
  map,
  struct,
  match,
  macro,
  proto,
  const_rec,
  signat,
});
