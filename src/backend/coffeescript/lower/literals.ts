import type * as Tree from '../../../tree/nodes.js';
import { overflows, regexCode, stringCode, templatePart } from '../../common/literals.js';
import { Level, type Base } from '../generator/declarations.js';
import { protect } from '../generator/fragments.js';
import type { Piece } from '../generator/own-nodes.js';
import { lower } from './lower.js';
import { located, type Lowering } from './lowering.js';

type LiteralNode =
  | Tree.StringLiteral
  | Tree.Template
  | Tree.NumberLiteral
  | Tree.Constant
  | Tree.RegexLiteral
  | Tree.Embedded
  | Tree.This;

export function lowerLiteral(lowering: Lowering, node: LiteralNode): Base {
  return located(createLiteral(lowering, node), node);
}

function createLiteral(lowering: Lowering, node: LiteralNode): Base {
  const { nodes } = lowering;
  switch (node.type) {
    case 'String':
      return Object.assign(new nodes.StringLiteral(''), { value: protect(stringCode(node)), originalValue: node.text });
    case 'Template':
      return lowerTemplate(lowering, node);
    case 'Number':
      return overflows(node.text)
        ? new nodes.InfinityLiteral(node.text)
        : new nodes.NumberLiteral(node.text, { parsedValue: 0 });
    case 'Regex':
      return Object.assign(new nodes.RegexLiteral('/ /'), { value: protect(regexCode(node)) });
    case 'Embedded':
      return Object.assign(new nodes.PassthroughLiteral(''), { value: protect(node.code) });
    case 'This':
      return new nodes.ThisLiteral();
    case 'Constant':
      if (node.value === 'null') return new nodes.NullLiteral();
      if (node.value === 'undefined') return new nodes.UndefinedLiteral();
      if (node.value === 'NaN') return new nodes.NaNLiteral();
      return node.value === 'Infinity' ? new nodes.InfinityLiteral(node.value) : new nodes.BooleanLiteral(node.value);
  }
}

export function lowerTemplate(lowering: Lowering, node: Tree.Template | Tree.StringLiteral): Base {
  const texts = node.type === 'String' ? [node.text] : node.texts;
  const pieces: Piece[] = [];
  texts.forEach((_, index) => {
    if (node.type === 'Template' && index > 0) pieces.push(lower(lowering, node.values[index - 1]));
    pieces.push(protect(templatePart(texts, index)));
  });
  return located(new lowering.nodes.Pieces(pieces, Level.Paren), node);
}
