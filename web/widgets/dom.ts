// Small helpers for building elements. Strings always become text, never markup.
import { icon, type IconName } from './icons.ts';

type Attributes = Record<string, string | number | boolean | undefined>;
type Child = Node | string | undefined | false;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false)
      made.setAttribute(name, value === true ? '' : String(value));
  }
  made.append(...children.filter((child) => child !== undefined && child !== false));
  return made;
}

export interface ButtonOptions {
  icon?: IconName;
  /** Shows the icon alone; the label is then its name and its tooltip. */
  iconOnly?: boolean;
  title?: string;
  class?: string;
}

export function button(
  label: string,
  action: () => unknown,
  { icon: name, iconOnly = false, title, class: style = '' }: ButtonOptions = {},
): HTMLButtonElement {
  const made = element(
    'button',
    {
      type: 'button',
      class: `button ${iconOnly ? 'icon-only ' : ''}${style}`.trim(),
      'aria-label': iconOnly && label,
      title: title ?? (iconOnly && label),
    },
    name && icon(name),
    !iconOnly && element('span', { class: 'label' }, label),
  );
  made.addEventListener('click', () => {
    if (made.getAttribute('aria-disabled') !== 'true') action();
  });
  return made;
}

/** Unlike `disabled`, this lets a control keep the focus. */
export function setEnabled(control: HTMLElement, enabled: boolean): void {
  control.setAttribute('aria-disabled', String(!enabled));
}

/** Leaves the same text alone, so that a screen reader does not repeat it. */
export function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}
