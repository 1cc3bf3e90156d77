import { Kind, kindSet } from '../tokenizer/token.js';

export const OPENS = kindSet(Kind.OpenParen, Kind.OpenBracket, Kind.OpenBrace, Kind.InterpolationStart);
export const CLOSES = kindSet(Kind.CloseParen, Kind.CloseBracket, Kind.CloseBrace, Kind.InterpolationEnd);
