import type { Question } from '../../documents/protocol.js';
import { element } from './dom.js';

/** The controls of a question. Each answer gives the arguments of the program's callback. */
export function questionElement(
  text: string,
  { form, initial = '', isOnce }: Question,
  onAnswer: (values: unknown[]) => void,
): HTMLFieldSetElement {
  const controls = element('fieldset', 'output-question');
  const button = (label: string, read: () => unknown[]): HTMLButtonElement => {
    const made = element('button', '', label);
    made.onclick = () => {
      controls.disabled = isOnce;
      made.classList.toggle('chosen', isOnce);
      onAnswer(read());
    };
    return made;
  };
  if (form === 'button') controls.append(button(text, () => []));
  else if (form === 'choice') {
    controls.ariaLabel = text;
    controls.append(
      element('span', '', text),
      button('Yes', () => [true]),
      button('No', () => [false]),
    );
  } else {
    const field = Object.assign(element('input', ''), { value: initial });
    const submit = button('OK', () => [field.value]);
    field.onkeydown = ({ key, isComposing }) => void (key === 'Enter' && !isComposing && submit.click());
    controls.append(element('label', '', text, field), submit);
  }
  return controls;
}
