import type { Theme } from './box.ts';

const darkSystem = '(prefers-color-scheme: dark)';

let isPrinting = false;
let pen: CanvasRenderingContext2D | null | undefined;

/** A canvas reads a colour in any notation. */
function isBright(colour: string): boolean {
  pen ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!pen) return false;
  pen.globalCompositeOperation = 'copy';
  pen.fillStyle = colour;
  pen.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = pen.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.6 * green + 0.1 * blue > 150;
}

/** With no choice made it matches the page around it, where bright text means a dark page. */
export function themeFor(box: Element, choice: string | undefined): Theme {
  if (isPrinting) return 'light';
  if (choice === 'light' || choice === 'dark') return choice;
  const isDark =
    choice === 'auto' ? matchMedia(darkSystem).matches : isBright(getComputedStyle(box).color);
  return isDark ? 'dark' : 'light';
}

/** Sites switch their themes with the system, or by an attribute of <html> or <body>. Paper is light. */
export function watchTheme(onChange: () => void): void {
  matchMedia(darkSystem).addEventListener('change', onChange);
  for (const type of ['beforeprint', 'afterprint']) {
    addEventListener(type, () => {
      isPrinting = type === 'beforeprint';
      onChange();
    });
  }
  const observer = new MutationObserver(onChange);
  for (const target of document.querySelectorAll('html, body'))
    observer.observe(target, { attributes: true });
}
