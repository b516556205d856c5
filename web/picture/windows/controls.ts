// The HTML for each kind of content.
import { element, setText } from '../../widgets/dom.ts';
import type { Colour } from '../model.ts';
import type { CanvasView } from '../input.ts';
import { alphaOf, hexOf } from '../paint.ts';
import type { Content, Kind } from './model.ts';

/** What a control is given by the part that holds it. */
export interface Holder {
  /** Shows the part's label, wherever the control puts it. */
  caption: HTMLElement;
  /** Unique in the page. */
  name: string;
  canvas(): CanvasView;
  send(kind: 'click' | 'double-click'): void;
  edit(value: string | number | boolean): void;
}

export interface Control<K extends Kind> {
  element: HTMLElement;
  /** Where the parts inside it go. */
  inside?: HTMLElement;
  update(content: Content<K>, isEnabled: boolean): void;
}

function cssOf(colour: Colour): string {
  return colour === false
    ? ''
    : `color-mix(in srgb, ${hexOf(colour)} ${100 * alphaOf(colour)}%, transparent)`;
}

const labelled = ({ caption }: Holder, ...field: HTMLElement[]): HTMLElement =>
  element('label', { class: 'labelled' }, caption, ...field);

/** Leaves the children alone unless the texts have changed, so that an open list stays open. */
function listOf(parent: HTMLElement, make: (text: string, index: number) => HTMLElement) {
  let shown: string | undefined;
  return (texts: string[]): void => {
    const wanted = JSON.stringify(texts);
    if (wanted !== shown) parent.replaceChildren(...texts.map(make));
    shown = wanted;
  };
}

const option = (text: string): HTMLElement => element('option', {}, text);

function textField(holder: Holder, [, , style]: Content<'text-field'>): Control<'text-field'> {
  const field =
    style === 'multiple'
      ? element('textarea')
      : element('input', { type: style === 'password' ? style : 'text', autocomplete: 'off' });
  const choices = element('datalist', { id: holder.name });
  const suggest = listOf(choices, option);
  field.spellcheck = false;
  field.setAttribute('autocapitalize', 'off');
  field.addEventListener('input', () => holder.edit(field.value));
  return {
    element: labelled(holder, field, choices),
    update([, text, , background, suggestions], isEnabled): void {
      // Setting the value moves the caret.
      if (field.value !== text) {
        const hasGrown = field.value !== '' && text.startsWith(field.value);
        field.value = text;
        // A field that is used as a log shows its latest line.
        if (hasGrown) field.scrollTop = field.scrollHeight;
      }
      field.disabled = !isEnabled;
      field.style.backgroundColor = cssOf(background);
      suggest(suggestions);
      if (suggestions.length > 0) field.setAttribute('list', holder.name);
    },
  };
}

function selection(holder: Holder, [kind]: Content): Control<'choice' | 'list-box'> {
  const select = element('select', { size: kind === 'list-box' && 2 });
  const list = listOf(select, option);
  let scrolledTo = 0;
  select.addEventListener('change', () =>
    holder.edit([...select.selectedOptions].map(({ index }) => index).join(' ')),
  );
  if (kind === 'list-box') select.addEventListener('dblclick', () => holder.send('double-click'));
  return {
    element: labelled(holder, select),
    update([, items, selections, takesSeveral = false, firstVisible = 0], isEnabled): void {
      list(items);
      [select.multiple, select.disabled] = [takesSeveral, !isEnabled];
      for (const each of select.options) each.selected = selections.includes(each.index);
      if (firstVisible !== scrolledTo)
        select.scrollTop = (select.scrollHeight * firstVisible) / items.length;
      scrolledTo = firstVisible;
    },
  };
}

function radioBox(holder: Holder): Control<'radio-box'> {
  const choices = element('div', { class: 'gui-choices' });
  const list = listOf(choices, (text, index) => {
    const input = element('input', { type: 'radio', name: holder.name });
    input.addEventListener('change', () => holder.edit(index));
    return element('label', {}, input, text);
  });
  const group = { class: 'labelled', role: 'radiogroup', 'aria-labelledby': holder.caption.id };
  return {
    element: element('div', group, holder.caption, choices),
    update([, items, chosen, isHorizontal, disabled], isEnabled): void {
      list(items);
      choices.classList.toggle('horizontal', isHorizontal);
      choices.querySelectorAll('input').forEach((input, i) => {
        [input.checked, input.disabled] = [i === chosen, !isEnabled || disabled.includes(i)];
      });
    },
  };
}

function tabs(holder: Holder): Control<'tabs'> {
  const row = element('div', { role: 'tablist' });
  const inside = element('div', { role: 'tabpanel' });
  const list = listOf(row, (text, index) => {
    const tab = element('button', { type: 'button', role: 'tab' }, text);
    tab.addEventListener('click', () => holder.edit(index));
    return tab;
  });
  return {
    element: element('div', { class: 'tab-panel' }, row, inside),
    inside,
    update([, names, chosen], isEnabled): void {
      list(names);
      inside.ariaLabel = names[chosen] ?? '';
      row.querySelectorAll('button').forEach((tab, i) => {
        [tab.ariaSelected, tab.disabled] = [String(i === chosen), !isEnabled];
      });
    },
  };
}

function slider(holder: Holder): Control<'slider'> {
  const input = element('input', { type: 'range' });
  const reading = element('span', { 'aria-hidden': 'true' });
  const bar = element('span', { class: 'gui-bar' }, input, reading);
  input.addEventListener('input', () => holder.edit(input.valueAsNumber));
  return {
    element: labelled(holder, bar),
    update([, value, low, high, isVertical, isPlain], isEnabled): void {
      [input.min, input.max, input.value] = [`${low}`, `${high}`, `${value}`];
      input.disabled = !isEnabled;
      bar.classList.toggle('vertical', isVertical);
      reading.hidden = isPlain;
      // The bar must not change its length under the pointer.
      reading.style.minWidth = `${Math.max(`${low}`.length, `${high}`.length)}ch`;
      setText(reading, `${value}`);
    },
  };
}

export const controlMakers: { [K in Kind]: (holder: Holder, first: Content<K>) => Control<K> } = {
  panel() {
    const box = element('div');
    return {
      element: box,
      inside: box,
      update([, hasBorder, scrolls]): void {
        box.classList.toggle('bordered', hasBorder);
        box.classList.toggle('scrolls', scrolls);
      },
    };
  },
  'group-box'({ caption }) {
    const inside = element('div');
    const group = { class: 'group-box', role: 'group', 'aria-labelledby': caption.id };
    return { element: element('div', group, caption, inside), inside, update: () => undefined };
  },
  canvas(holder) {
    const view = holder.canvas();
    view.element.tabIndex = 0;
    return {
      element: view.element,
      update([, picture, background, hasBorder], isEnabled): void {
        view.element.style.backgroundColor = cssOf(background) || 'transparent';
        view.element.classList.toggle('bordered', hasBorder);
        view.element.title = holder.caption.textContent;
        view.accept(isEnabled);
        view.update(picture);
      },
    };
  },
  message({ caption }) {
    return { element: caption, update: ([, colour]) => void (caption.style.color = cssOf(colour)) };
  },
  button(holder) {
    const button = element('button', { type: 'button', class: 'push' }, holder.caption);
    button.addEventListener('click', () => holder.send('click'));
    return {
      element: button,
      update([, isDefault], isEnabled): void {
        button.classList.toggle('default', isDefault);
        button.disabled = !isEnabled;
      },
    };
  },
  'check-box'(holder) {
    const input = element('input', { type: 'checkbox' });
    input.addEventListener('change', () => holder.edit(input.checked));
    return {
      element: element('label', { class: 'check-box' }, input, holder.caption),
      update([, isChecked], isEnabled): void {
        [input.checked, input.disabled] = [isChecked, !isEnabled];
      },
    };
  },
  gauge(holder) {
    const progress = element('progress');
    const bar = element('span', { class: 'gui-bar' }, progress);
    return {
      element: labelled(holder, bar),
      update([, value, range, isVertical]): void {
        [progress.max, progress.value] = [range, value];
        bar.classList.toggle('vertical', isVertical);
      },
    };
  },
  slider,
  tabs,
  'text-field': textField,
  'radio-box': radioBox,
  choice: selection,
  'list-box': selection,
};
