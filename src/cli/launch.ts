import { main } from './main.js';

export function launch(args: string[]): void {
  void main(args);
}
