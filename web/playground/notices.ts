// Messages about the page itself. What a program has to say goes to the output log.
import { button, element } from '../widgets/index.ts';

const tipMs = 6000;

export class Notices {
  private readonly alerts = element('div');
  private readonly tips = element('div', { class: 'tips', role: 'status' });
  readonly element = element('div', {}, this.alerts, this.tips);

  /** Something went wrong. It stays until it is dismissed. */
  alert(message: string): void {
    const dismiss = button('Dismiss', () => this.clear(), { icon: 'close', iconOnly: true });
    const text = element('p', { role: 'alert' }, message);
    this.alerts.replaceChildren(element('div', { class: 'alert' }, text, dismiss));
  }

  /** Good to know, and gone in a moment. */
  tip(message: string): void {
    const tip = element('p', {}, message);
    this.tips.replaceChildren(tip);
    setTimeout(() => tip.remove(), tipMs);
  }

  clear(): void {
    this.alerts.replaceChildren();
  }
}
