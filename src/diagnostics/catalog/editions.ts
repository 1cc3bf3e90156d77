// rew's two editions, and the syntax of theirs that needs no setting.
import { defineError, defineWarning } from '../define.js';

export const readDifferently = defineWarning(
  'RW570',
  "An app's edition of rew reads a construct differently. `denyWarnings` lets this one pass.",
  (what: string, edition: string) => ({
    message: `rew ${what}; for that, add 'edition: ${edition}' to rewc.yaml`,
    help: 'without the setting, the code keeps the meaning that it has in CoffeeScript',
  }),
);

export const tabAsSpace = defineWarning('RW571', 'Indentation mixes tabs and spaces.', () => ({
  message: 'mixed indentation: a tab counts as one space here, though editors show it wider',
  help: 'indent with only spaces or only tabs',
}));

export const secondDefault = defineError('RW572', 'A `switch` has two `default:` labels.', () => ({
  message: "this 'switch' already has a 'default:'",
  help: 'remove one of the two',
}));
